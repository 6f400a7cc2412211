package dev.bellows.resource.text;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.resource.text.Token.Kind;
import java.util.List;

/** Cuts a text into tokens that together hold every character of it. */
final class Lexer {
    private final String text;
    private final List<Problem> problems;
    private int at;

    Lexer(String text, List<Problem> problems) {
        this.text = text;
        this.problems = problems;
    }

    Token next() {
        int before = at;
        skipBlanksAndComments();
        int start = at;
        Kind kind = scan();
        return new Token(kind, text.substring(before, start), text.substring(start, at), start);
    }

    /** Gives up: the last token, whose leading text is all that was not yet used. */
    Token restFrom(Token unused) {
        at = text.length();
        return new Token(
                Kind.END, text.substring(unused.offset() - unused.leading().length()), "", at);
    }

    private void skipBlanksAndComments() {
        while (at < text.length()) {
            char next = text.charAt(at);
            if (isBlank(next)) {
                at++;
            } else if (next == '/' && text.startsWith("//", at)) {
                at = endOfLine(at);
            } else if (next == '/' && text.startsWith("/*", at)) {
                int close = text.indexOf("*/", at + 2);
                if (close < 0) {
                    error("this comment is never closed; add '*/'", at, 2);
                }
                at = close < 0 ? text.length() : close + 2;
            } else {
                return;
            }
        }
    }

    private Kind scan() {
        if (at == text.length()) {
            return Kind.END;
        }
        char first = text.charAt(at);
        if (first == '"') {
            return string();
        }
        if (first == '{' && isUnquotedResourceName()) {
            return unquotedResourceName();
        }
        int start = at++;
        if (first == '{' || first == '}' || first == ':') {
            return first == ':' ? Kind.COLON : first == '{' ? Kind.OPEN : Kind.CLOSE;
        }
        while (at < text.length() && !endsWord(at)) {
            at++;
        }
        return first == '+' && at == start + 1 ? Kind.PLUS : Kind.WORD;
    }

    private boolean endsWord(int offset) {
        char next = text.charAt(offset);
        if (next == ':' || next == '+') {
            return offset + 1 == text.length() || isDelimiter(text.charAt(offset + 1));
        }
        return isDelimiter(next);
    }

    private boolean isUnquotedResourceName() {
        int path = at + Guid.DIGITS + 2;
        return path < text.length() && Guid.bracedAt(text, at).isPresent() && !isDelimiter(text.charAt(path));
    }

    private Kind unquotedResourceName() {
        int start = at;
        at += Guid.DIGITS + 2;
        while (at < text.length() && !isDelimiter(text.charAt(at))) {
            at++;
        }
        error("a resource name needs quotes around it", start, at - start);
        return Kind.WORD;
    }

    private Kind string() {
        boolean goesOn = true;
        while (goesOn) {
            goesOn = stringPiece() && continuation();
        }
        return Kind.STRING;
    }

    /** Reads from one quote to the next, and tells whether there was one. */
    private boolean stringPiece() {
        int start = at++;
        while (at < text.length() && !isLineEnd(text.charAt(at))) {
            char next = text.charAt(at++);
            if (next == '"') {
                return true;
            }
            if (next == '\\' && text.startsWith("\"", at)) {
                at++;
            }
        }
        boolean doubled = start > 0 && text.charAt(start - 1) == '"';
        error(
                doubled ? "one quote too many; delete it" : "this string has no closing quote on its line",
                start,
                at - start);
        // A brace that the string swallowed would unbalance the rest of the file.
        String swallowed = text.substring(start, at).stripTrailing();
        if (swallowed.endsWith(" {")) {
            at = start + swallowed.length() - 2;
        }
        return false;
    }

    private boolean continuation() {
        if (!text.startsWith("\\", at)) {
            return false;
        }
        int next = at + 1;
        while (next < text.length() && isBlank(text.charAt(next))) {
            next++;
        }
        if (text.startsWith("\"", next)) {
            at = next;
            return true;
        }
        error("a backslash continues the string, but no string follows it", at++, 1);
        return false;
    }

    private int endOfLine(int from) {
        int end = from;
        while (end < text.length() && !isLineEnd(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private void error(String message, int offset, int length) {
        if (problems.size() < Parser.MOST_PROBLEMS) {
            problems.add(Problem.error(ResourceDocument.SYNTAX_RULE, message, offset, length));
        }
    }

    private static boolean isDelimiter(char next) {
        return isBlank(next) || next == '{' || next == '}' || next == '"';
    }

    private static boolean isBlank(char next) {
        return next <= ' ' || next == '\uFEFF';
    }

    private static boolean isLineEnd(char next) {
        return next == '\n' || next == '\r';
    }
}
