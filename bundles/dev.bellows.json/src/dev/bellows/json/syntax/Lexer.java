package dev.bellows.json.syntax;

import dev.bellows.json.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Cuts any text into tokens, reading each slip the way that its writer most likely meant it. */
public final class Lexer {
    /** What a chat or a forum puts around code. It is taken for a comment. */
    static final String FENCE = "```";

    private static final String SIGNS = "{}[]:=,;\"";
    private static final String CURLY_QUOTES = "\u201c\u201d\u201e";

    /** How far the closing quote of a string is looked for beyond the end of its line. */
    private static final int LOOKAHEAD = 4000;

    private final String text;

    private Lexer(String text) {
        this.text = text;
    }

    /** All but white space, without an end token. */
    public static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            if (isSpace(text.charAt(at))) {
                at++;
            } else {
                tokens.add(lexer.tokenAt(at));
                at = tokens.getLast().end();
            }
        }
        return tokens;
    }

    private Token tokenAt(int at) {
        char first = text.charAt(at);
        return switch (first) {
            case '{' -> new Token(Kind.OPEN_OBJECT, at, at + 1);
            case '}' -> new Token(Kind.CLOSE_OBJECT, at, at + 1);
            case '[' -> new Token(Kind.OPEN_ARRAY, at, at + 1);
            case ']' -> new Token(Kind.CLOSE_ARRAY, at, at + 1);
            case ':', '=' -> new Token(Kind.COLON, at, at + 1);
            case ',', ';' -> new Token(Kind.COMMA, at, at + 1);
            case '"' -> string(at, "\"");
            case '\'' -> string(at, "'");
            case '\u201c', '\u201d', '\u201e' -> string(at, CURLY_QUOTES + '"');
            default -> {
                if (text.startsWith("/*", at)) {
                    int close = text.indexOf("*/", at + 2);
                    yield new Token(Kind.COMMENT, at, close < 0 ? text.length() : close + 2);
                }
                if (text.startsWith("//", at) || text.startsWith("# ", at) || text.startsWith(FENCE, at)) {
                    yield new Token(Kind.COMMENT, at, lineEnd(text, at));
                }
                yield isInvisible(first) ? oddSpace(at) : word(at);
            }
        };
    }

    private Token oddSpace(int start) {
        int end = start + 1;
        while (end < text.length() && isInvisible(text.charAt(end)) && !isSpace(text.charAt(end))) {
            end++;
        }
        return new Token(Kind.ODD_SPACE, start, end);
    }

    private Token word(int start) {
        int end = start + 1;
        while (end < text.length()
                && SIGNS.indexOf(text.charAt(end)) < 0
                && !isInvisible(text.charAt(end))
                && !text.startsWith("//", end)
                && !text.startsWith("/*", end)) {
            end++;
        }
        return new Token(Kind.WORD, start, end);
    }

    private Token string(int start, String closers) {
        int at = start + 1;
        while (at < text.length() && !isLineEnd(text.charAt(at))) {
            char next = text.charAt(at++);
            if (closers.indexOf(next) >= 0) {
                return new Token(Kind.STRING, start, at);
            }
            if (next == '\\' && at < text.length() && !isLineEnd(text.charAt(at))) {
                at++;
            }
        }
        int close = text.charAt(start) == '"' ? closingQuoteOnLaterLine(at) : -1;
        if (close >= 0) {
            return new Token(Kind.STRING, start, close + 1);
        }
        while (at > start + 1 && isSpace(text.charAt(at - 1))) {
            at--;
        }
        return new Token(Kind.UNCLOSED_STRING, start, at > start + 1 && text.charAt(at - 1) == ',' ? at - 1 : at);
    }

    /** The next quote closes the string if what follows it can follow a value; otherwise it opens another string. */
    private int closingQuoteOnLaterLine(int from) {
        int limit = Math.min(text.length(), from + LOOKAHEAD);
        int at = from;
        while (at < limit && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        if (at >= limit) {
            return -1;
        }
        int next = at + 1;
        while (next < text.length() && text.charAt(next) == ' ') {
            next++;
        }
        return next == text.length() || ",}]\r\n".indexOf(text.charAt(next)) >= 0 ? at : -1;
    }

    /** Where the line that holds an offset starts. */
    public static int lineStart(String text, int offset) {
        int at = offset;
        while (at > 0 && !isLineEnd(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    static int lineEnd(String text, int offset) {
        int at = offset;
        while (at < text.length() && !isLineEnd(text.charAt(at))) {
            at++;
        }
        return at;
    }

    static boolean isLineEnd(char character) {
        return character == '\n' || character == '\r';
    }

    static boolean isSpace(char character) {
        return character == ' ' || character == '\t' || isLineEnd(character);
    }

    private static boolean isInvisible(char character) {
        return Character.isISOControl(character)
                || Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT;
    }
}
