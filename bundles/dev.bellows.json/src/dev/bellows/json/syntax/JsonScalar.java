package dev.bellows.json.syntax;

import com.fasterxml.jackson.core.io.JsonStringEncoder;

/**
 * A string, number, boolean or null.
 *
 * @param text the content of a string, with its escapes resolved; anything else as it is written
 */
public record JsonScalar(Kind kind, String text, int offset, int end) implements JsonValue {
    public static final JsonScalar NULL = new JsonScalar(Kind.NULL, "null", 0, 0);

    private static final int SUMMARY_LENGTH = 48;

    public static JsonScalar of(String text) {
        return new JsonScalar(Kind.STRING, text, 0, 0);
    }

    public static JsonScalar of(int number) {
        return new JsonScalar(Kind.NUMBER, Integer.toString(number), 0, 0);
    }

    public static JsonScalar of(boolean truth) {
        return new JsonScalar(Kind.BOOLEAN, Boolean.toString(truth), 0, 0);
    }

    /** A text as a JSON string. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        JsonStringEncoder.getInstance().quoteAsString(text, quoted);
        return quoted.append('"').toString();
    }

    /** Whether it is a number that is written with neither a fraction nor an exponent. */
    public boolean isInteger() {
        return kind == Kind.NUMBER && text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
    }

    /** Whether it is an integer that a script's 32-bit {@code int} holds. */
    public boolean isInt() {
        return isInteger() && number() >= Integer.MIN_VALUE && number() <= Integer.MAX_VALUE;
    }

    /** The value of a number. */
    public double number() {
        return Double.parseDouble(text);
    }

    @Override
    public String summary() {
        String shown = text.length() > SUMMARY_LENGTH
                ? text.substring(0, text.offsetByCodePoints(SUMMARY_LENGTH, -1)) + "..."
                : text;
        return kind == Kind.STRING ? quote(shown) : shown;
    }
}
