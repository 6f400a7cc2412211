package dev.bellows.json.syntax;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import dev.bellows.json.syntax.Token.Kind;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.typing.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lays a text out with one member or item on each line. Only white space changes. An array of scalars that is on one
 * line stays so, as do comments, single blank lines and the text's own indent step and line end.
 */
public final class JsonFormatter {
    private static final Pattern FIRST_INDENT = Pattern.compile("[\\r\\n](\\t| {1,8})[^\\s]");

    private final String text;
    private final List<Token> tokens;
    private final String lineEnd;
    private final String step;

    private JsonFormatter(String text) {
        this.text = text;
        this.tokens = Lexer.tokens(text);
        this.lineEnd = SourceText.of(text).lineEnd();
        this.step = indentStep(text);
    }

    /** The indent of the first line that has one, or a tab. */
    public static String indentStep(String text) {
        Matcher indent = FIRST_INDENT.matcher(text);
        return indent.find() ? indent.group(1) : "\t";
    }

    /** The first error that leaves the structure in doubt, so that the text is not formatted. */
    public static Optional<Problem> obstacle(JsonDocument document) {
        return document.errors().stream()
                .map(Finding::problem)
                .filter(error -> !Set.of(Slips.COMMENT, Slips.TRAILING_COMMA, Slips.NUMBER)
                        .contains(error.rule()))
                .findFirst();
    }

    /** The changes, in the order of the text; none if there is an {@link #obstacle}. */
    public static List<TextEdit> edits(JsonDocument document) {
        return obstacle(document).isPresent() ? List.of() : new JsonFormatter(document.text()).edits();
    }

    public static String format(JsonDocument document) {
        StringBuilder formatted = new StringBuilder();
        int done = 0;
        for (TextEdit edit : edits(document)) {
            formatted.append(document.text(), done, edit.offset()).append(edit.replacement());
            done = edit.offset() + edit.length();
        }
        return formatted.append(document.text(), done, document.text().length()).toString();
    }

    private List<TextEdit> edits() {
        List<TextEdit> edits = new ArrayList<>();
        replace(0, tokens.getFirst().offset(), "", edits);
        int depth = 0;
        int inlineUntil = -1;
        for (int i = 1; i < tokens.size(); i++) {
            Token before = tokens.get(i - 1);
            Token token = tokens.get(i);
            if (before.opens()) {
                depth++;
                inlineUntil = endOfInline(i - 1);
            }
            depth = Math.max(0, token.closes() ? depth - 1 : depth);
            String gap = i <= inlineUntil ? inlineGap(before, token) : gap(before, token, depth);
            replace(before.end(), token.offset(), gap, edits);
        }
        replace(tokens.getLast().end(), text.length(), tokens.getLast().in(text).endsWith("\n") ? "" : lineEnd, edits);
        return edits;
    }

    private void replace(int start, int end, String gap, List<TextEdit> edits) {
        if (end - start != gap.length() || !text.startsWith(gap, start)) {
            edits.add(new TextEdit(start, end - start, gap));
        }
    }

    /** The index of the closing bracket of a container that goes on one line, or -1. */
    private int endOfInline(int opener) {
        if (tokens.get(opener + 1).closes()) {
            return opener + 1;
        }
        for (int i = opener + 1; i < tokens.size() && lineEnds(tokens.get(i - 1), tokens.get(i)) == 0; i++) {
            Token token = tokens.get(i);
            if (!token.isScalar() && token.kind() != Kind.COMMA) {
                return token.kind() == Kind.CLOSE_ARRAY ? i : -1;
            }
        }
        return -1;
    }

    private static String inlineGap(Token before, Token token) {
        return before.kind() == Kind.COMMA && !token.closes() ? " " : "";
    }

    private String gap(Token before, Token token, int depth) {
        long lineEnds = lineEnds(before, token);
        if (token.kind() == Kind.COMMENT && lineEnds == 0) {
            return " ";
        }
        boolean atComment = token.kind() == Kind.COMMENT || before.kind() == Kind.COMMENT;
        if (!(atComment && lineEnds > 0)) {
            if (token.kind() == Kind.COMMA || token.kind() == Kind.COLON) {
                return "";
            }
            if (!before.opens() && !token.closes() && before.kind() != Kind.COMMA) {
                return " ";
            }
        }
        boolean blankLine = lineEnds > 1 && !before.opens() && !token.closes();
        return lineEnd.repeat(blankLine ? 2 : 1) + step.repeat(depth);
    }

    private long lineEnds(Token before, Token token) {
        return (text.substring(before.end(), token.offset()) + ".").lines().count() - 1;
    }
}
