package dev.bellows.json.syntax;

/** A piece of a text that is JSON or nearly so. */
public record Token(Kind kind, int offset, int end) {
    /** What a token is. */
    public enum Kind {
        OPEN_OBJECT,
        CLOSE_OBJECT,
        OPEN_ARRAY,
        CLOSE_ARRAY,
        /** Also an equals sign. */
        COLON,
        /** Also a semicolon. */
        COMMA,
        /** In quotes of any kind. */
        STRING,
        /** From its opening quote to the end of its line. */
        UNCLOSED_STRING,
        /** A number, a literal, or whatever else stands between the other tokens. */
        WORD,
        COMMENT,
        /** Invisible characters that JSON does not count as white space. */
        ODD_SPACE,
        END
    }

    public boolean opens() {
        return kind == Kind.OPEN_OBJECT || kind == Kind.OPEN_ARRAY;
    }

    public boolean closes() {
        return kind == Kind.CLOSE_OBJECT || kind == Kind.CLOSE_ARRAY;
    }

    public boolean isString() {
        return kind == Kind.STRING || kind == Kind.UNCLOSED_STRING;
    }

    public boolean isScalar() {
        return isString() || kind == Kind.WORD;
    }

    public int length() {
        return end - offset;
    }

    public String in(String text) {
        return text.substring(offset, end);
    }
}
