package dev.bellows.json.syntax;

import dev.bellows.core.text.SourceText;
import dev.bellows.script.typing.Fix;
import java.util.List;

/** Knows whether a text has too few or too many closing brackets, and where one is likeliest to be missing. */
final class Brackets {
    /** Indents are compared only within lines of this length, so that one long line takes no quadratic time. */
    private static final int LONGEST_LINE = 400;

    private final SourceText source;
    private final Slips slips;

    /** Opening brackets less closing ones, less those that were reported. */
    private int unclosed;

    /** The first opening bracket that was closed by one with a smaller indent, and that one. */
    private List<Token> suspects = List.of();

    private boolean endReported;

    Brackets(SourceText source, List<Token> tokens, Slips slips) {
        this.source = source;
        this.slips = slips;
        for (Token token : tokens) {
            unclosed += token.opens() ? 1 : token.closes() ? -1 : 0;
        }
    }

    boolean lackClosers() {
        return unclosed > 0;
    }

    boolean haveSpareClosers() {
        return unclosed < 0;
    }

    /** Whether a closing bracket starts its line further left than the line of an opening one. */
    boolean isOutdented(Token open, Token close) {
        int indent = indentOf(close);
        return indent == source.position(close.offset()).column() - 1 && indent < indentOf(open);
    }

    private int indentOf(Token token) {
        int start = source.lineStart(source.position(token.offset()).line());
        int end = start;
        while (end < start + LONGEST_LINE && Lexer.isSpace(source.text().charAt(end))) {
            end++;
        }
        return end - start;
    }

    /** Notes a pair, so that it can be blamed if the text ends too early. */
    void matched(Token open, Token close, int endOfContent) {
        if (lackClosers() && suspects.isEmpty() && isOutdented(open, close)) {
            suspects = List.of(open, new Token(close.kind(), endOfContent, endOfContent));
        }
    }

    void missing(Token open, int at) {
        unclosed--;
        String closer = closerOf(open);
        slips.add(
                Slips.SYNTAX,
                at,
                0,
                "'" + closer + "' is missing: " + describe(open) + " is not closed",
                new Fix("Insert '" + closer + "'", at, 0, closer));
    }

    /** Reports only the innermost of the brackets that are open at the end. */
    void openAtEnd(Token open, int at) {
        if (endReported) {
            return;
        }
        endReported = true;
        if (suspects.isEmpty()) {
            missing(open, at);
        } else {
            missing(suspects.getFirst(), suspects.getLast().offset());
        }
    }

    void wrong(Token open, Token close) {
        String closer = closerOf(open);
        slips.add(
                Slips.SYNTAX,
                close,
                describe(open) + " has to be closed with '" + closer + "'",
                Slips.replace(close, "Change to '" + closer + "'", closer));
    }

    void spare(Token close) {
        unclosed++;
        String written = close.in(source.text());
        slips.add(Slips.SYNTAX, close, "this '" + written + "' closes nothing", Slips.replace(close, "Remove it", ""));
    }

    int lineOf(int offset) {
        return source.position(offset).line();
    }

    private String describe(Token open) {
        return "the '" + open.in(source.text()) + "' of line " + lineOf(open.offset());
    }

    private static String closerOf(Token open) {
        return open.kind() == Token.Kind.OPEN_OBJECT ? "}" : "]";
    }
}
