package dev.bellows.resource.text;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** The written forms of values. Only {@code \"} is an escape; any other backslash stands for itself. */
public final class Literals {
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?+([0-9]++\\.?+[0-9]*+|\\.[0-9]++)([eE][-+]?+[0-9]++)?+");
    private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9]{1,18}");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX][0-9a-fA-F]{1,16}");
    private static final Pattern PLAIN_WORD = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*+");

    private Literals() {}

    /**
     * A string in quotes. Each line end in it becomes a continuation.
     *
     * @throws IllegalArgumentException if a line of it ends in a backslash, which the format cannot hold
     */
    public static String quoted(String value) {
        StringBuilder out = new StringBuilder();
        for (String line : value.split("\r\n|\r|\n", -1)) {
            if (line.endsWith("\\")) {
                throw new IllegalArgumentException("a text in a resource cannot end a line with a backslash");
            }
            out.append(out.isEmpty() ? "\"" : "\\\n\"");
            out.append(line.replace("\"", "\\\"")).append('"');
        }
        return out.toString();
    }

    /** A key, an enum name or an instance name: bare when it is a plain word, quoted otherwise. */
    public static String word(String value) {
        return PLAIN_WORD.matcher(value).matches() ? value : quoted(value);
    }

    /**
     * The shortest decimal that reads back the same, with no exponent.
     *
     * @throws IllegalArgumentException if it is not finite
     */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("a resource cannot hold the number " + value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    static OptionalDouble parseNumber(String text) {
        if (DECIMAL.matcher(text).matches()) {
            double value = Double.parseDouble(text);
            return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        }
        OptionalLong whole = parseInteger(text);
        return whole.isPresent() ? OptionalDouble.of(whole.getAsLong()) : OptionalDouble.empty();
    }

    static OptionalLong parseInteger(String text) {
        if (WHOLE.matcher(text).matches()) {
            return OptionalLong.of(Long.parseLong(text));
        }
        return HEXADECIMAL.matcher(text).matches()
                ? OptionalLong.of(Long.parseUnsignedLong(text.substring(2), 16))
                : OptionalLong.empty();
    }

    static String unquote(String written) {
        if (written.indexOf('\\') < 0) {
            return written.substring(1, written.length() - (written.length() > 1 && written.endsWith("\"") ? 1 : 0));
        }
        StringBuilder value = new StringBuilder();
        boolean inside = true;
        for (int i = 1; i < written.length(); i++) {
            char next = written.charAt(i);
            if (next == '"') {
                inside = !inside;
                value.append(inside ? "\n" : "");
            } else if (inside && written.startsWith("\\\"", i)) {
                value.append('"');
                i++;
            } else if (inside) {
                value.append(next);
            }
        }
        return value.toString();
    }
}
