package dev.bellows.script.ide.format;

import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.ide.text.Code;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.syntax.Directives;
import dev.bellows.script.syntax.Kind;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.syntax.ScannedScript;
import dev.bellows.script.syntax.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** The white space that belongs before each token, comment and directive that one setting of the flags makes active. */
final class Layout {
    /** A token or, without one, a comment or a directive. */
    private record Piece(Range range, @Nullable Token token) {}

    /** An open bracket, with the indent of its line. */
    private record Open(Token token, int indent) {}

    private static final int MOST_LINE_ENDS = 2;

    private final String text;
    private final String lineEnd;
    private final Roles roles;
    private final Spacing spacing;
    private final List<Piece> pieces = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private int statementIndent;
    private int lineIndent;

    Layout(String text, ScannedScript script) {
        this.text = text;
        this.lineEnd = Lines.lineEnd(text);
        this.roles = new Roles(text, script);
        this.spacing = new Spacing(roles);
        Directives directives = script.parsed().directives();
        script.scanned().forEach(token -> pieces.add(new Piece(new Range(token.offset(), token.end()), token)));
        directives.ranges().forEach(range -> pieces.add(new Piece(range, null)));
        script.comments().stream()
                .filter(comment -> directives.inactive().stream()
                        .noneMatch(branch -> branch.offset() <= comment.offset() && comment.offset() < branch.end()))
                .forEach(comment -> pieces.add(new Piece(comment, null)));
        pieces.sort(Comparator.comparingInt(piece -> piece.range().offset()));
    }

    /** An edit for each gap, also for those that are right already. */
    List<TextEdit> gaps() {
        List<TextEdit> gaps = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            int start = i == 0 ? 0 : pieces.get(i - 1).range().end();
            String present = text.substring(start, pieces.get(i).range().offset());
            String wanted = gap(i, present);
            if (present.chars().allMatch(next -> next == ' ' || next == '\t' || Lines.isBreak((char) next))) {
                gaps.add(new TextEdit(start, present.length(), wanted));
            }
            if (pieces.get(i).token() instanceof Token token) {
                follow(token);
            }
        }
        return gaps;
    }

    private String gap(int index, String present) {
        Token token = pieces.get(index).token();
        Token before = index == 0 ? null : pieces.get(index - 1).token();
        if (token != null && token.kind() == Kind.END_OF_FILE) {
            boolean unclosed = index > 0
                    && before == null
                    && isOpenComment(pieces.get(index - 1).range());
            return index == 0 || unclosed ? "" : lineEnd;
        }
        int breaks = Math.min(MOST_LINE_ENDS, (int) (present + ".").lines().count() - 1);
        if (token != null
                && (roles.wantsOwnLine(token)
                        || before != null && roles.wantsOwnLine(before) && token.kind() != Kind.SEMICOLON)) {
            breaks = Math.max(breaks, 1);
        }
        if (breaks == 0 && index > 0) {
            if (token == null || before == null) {
                return present;
            }
            boolean closesList = token.kind() == Kind.CLOSE_BRACE
                    && !open.isEmpty()
                    && roles.opensList(open.getFirst().token());
            return spacing.between(before, token, closesList) ? " " : "";
        }
        if (before != null && roles.wantsOwnLine(before) && before.kind() == Kind.OPEN_BRACE
                || token != null && roles.wantsOwnLine(token) && token.kind() == Kind.CLOSE_BRACE) {
            breaks = 1;
        }
        return lineEnd.repeat(index == 0 ? 0 : breaks) + indent(index);
    }

    private boolean isOpenComment(Range range) {
        return text.startsWith("/*", range.offset()) && text.indexOf("*/", range.offset() + 2) < 0;
    }

    private String indent(int index) {
        Range range = pieces.get(index).range();
        if (pieces.get(index).token() instanceof Token token) {
            lineIndent = indentOf(token);
            return "\t".repeat(lineIndent);
        }
        Token next = IntStream.range(index, pieces.size())
                .mapToObj(pieces::get)
                .map(Piece::token)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        boolean closes = Code.CLOSERS.contains(next.text()) && !open.isEmpty();
        lineIndent = roles.levelBefore(next) instanceof Integer inner ? inner : indentOf(next) + (closes ? 1 : 0);
        String own = Lines.indent(text, range.offset());
        // The inside of a comment never changes, so one of several lines would lose its shape if it moved.
        if (Lines.end(text, range.offset()) < range.end()) {
            return own;
        }
        // Bohemia's scripts have directives both at the margin and indented, and switch code off at the margin.
        boolean mayHug = text.startsWith("#", range.offset()) || text.startsWith("//\t", range.offset());
        return mayHug && own.isEmpty() ? "" : "\t".repeat(lineIndent);
    }

    private int indentOf(Token token) {
        Integer level = roles.levelOf(token);
        if (level != null || token.kind() == Kind.END_OF_FILE) {
            return level == null ? 0 : level;
        }
        if (open.isEmpty()) {
            return statementIndent + (roles.opensList(token) || token.kind() == Kind.SEMICOLON ? 0 : 1);
        }
        return open.getFirst().indent() + (Code.CLOSERS.contains(token.text()) ? 0 : 1);
    }

    private void follow(Token token) {
        if (roles.levelOf(token) instanceof Integer level) {
            statementIndent = level;
            open.clear();
        }
        if (token.kind() == Kind.OPEN_PAREN || token.kind() == Kind.OPEN_BRACKET || roles.opensList(token)) {
            open.push(new Open(token, lineIndent));
        } else if (Code.CLOSERS.contains(token.text())) {
            open.poll();
        }
    }
}
