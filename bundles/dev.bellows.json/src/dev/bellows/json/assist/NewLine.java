package dev.bellows.json.assist;

import dev.bellows.json.syntax.JsonFormatter;
import dev.bellows.json.syntax.Lexer;
import dev.bellows.json.syntax.Token;
import java.util.List;

/**
 * What Enter inserts: the indent of the line, one step more after an opening bracket, and a line of its own for a
 * closing bracket that follows at once.
 *
 * @param caret where in the inserted text the caret goes
 */
public record NewLine(String text, int caret) {
    public static NewLine at(String text, int offset, String lineEnd) {
        String line = text.substring(Lexer.lineStart(text, offset), offset);
        String indent =
                lineEnd + line.substring(0, line.length() - line.stripLeading().length());
        List<Token> tokens = Lexer.tokens(line);
        if (tokens.isEmpty() || !tokens.getLast().opens()) {
            return new NewLine(indent, indent.length());
        }
        String inner = indent + JsonFormatter.indentStep(text);
        boolean closes = text.startsWith("}", offset) || text.startsWith("]", offset);
        return new NewLine(closes ? inner + indent : inner, inner.length());
    }
}
