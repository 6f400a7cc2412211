package dev.bellows.script.syntax;

/**
 * One token of active text. One that the layout inserted has no length.
 *
 * @param indent the width of the white space that starts the token's line
 * @param startsLine whether a line end lies between the previous token and this one
 */
public record Token(Kind kind, String text, int offset, int end, int indent, boolean startsLine) {
    Token as(Kind other) {
        return kind == other ? this : new Token(other, text, offset, end, indent, startsLine);
    }

    static Token inserted(Kind kind, int offset) {
        return new Token(kind, "", offset, offset, 0, false);
    }

    /** How a message names this token. */
    String described() {
        return switch (kind) {
            case END_OF_FILE -> "the end of the file";
            case STRING -> "a string";
            default -> "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
        };
    }
}
