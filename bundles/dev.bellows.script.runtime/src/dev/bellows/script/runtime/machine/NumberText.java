package dev.bellows.script.runtime.machine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as scripts write and read them, which follows the C library. */
public final class NumberText {
    private static final int DIGITS = 6;
    private static final MathContext SIGNIFICANT = new MathContext(DIGITS, RoundingMode.HALF_EVEN);

    private NumberText() {}

    /** Six significant digits without trailing zeros, as {@code %g} gives. */
    public static String of(float value) {
        if (!Float.isFinite(value)) {
            return special(value);
        }
        if (value == (int) value && Math.abs(value) < 1e6f) {
            return Integer.toString((int) value);
        }
        BigDecimal rounded = new BigDecimal(value).round(SIGNIFICANT).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < DIGITS) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    public static String fixed(float value, int decimals) {
        if (!Float.isFinite(value)) {
            return special(value);
        }
        return new BigDecimal(value)
                .setScale(Math.clamp(decimals, 0, 150), RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    private static String special(float value) {
        if (Float.isNaN(value)) {
            return "nan";
        }
        return value > 0 ? "inf" : "-inf";
    }

    /** Where the whole number that starts at an index ends; the same index when none starts there. */
    public static int endOfInt(String text, int start) {
        int digits = afterSign(text, start);
        int end = afterDigits(text, digits);
        return end == digits ? start : end;
    }

    /** The same for a number that may have a fraction and an exponent. */
    public static int endOfFloat(String text, int start) {
        int digits = afterSign(text, start);
        int end = afterDigits(text, digits);
        boolean point = text.startsWith(".", end);
        end = point ? afterDigits(text, end + 1) : end;
        if (end - digits == (point ? 1 : 0)) {
            return start;
        }
        boolean marked = text.startsWith("e", end) || text.startsWith("E", end);
        return marked && endOfInt(text, end + 1) > end + 1 ? endOfInt(text, end + 1) : end;
    }

    /** The low 32 bits of a run of digits, which may have a sign. */
    public static int wrapped(String digits, int radix) {
        int value = 0;
        for (int i = afterSign(digits, 0); i < digits.length() && Character.digit(digits.charAt(i), radix) >= 0; i++) {
            value = value * radix + Character.digit(digits.charAt(i), radix);
        }
        return digits.startsWith("-") ? -value : value;
    }

    private static int afterSign(String text, int at) {
        return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
    }

    private static int afterDigits(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
