package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.NumberText;
import dev.bellows.script.runtime.machine.Strings;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.util.Locale;

/** The methods and constants of {@code int}, {@code float} and {@code bool}. */
final class NumberNatives {
    private static final int WIDEST = 8191;

    private NumberNatives() {}

    static void register(Natives natives) {
        natives.constant("int.MAX", Integer.MAX_VALUE);
        natives.constant("int.MIN", Integer.MIN_VALUE);
        natives.constant("int.INVALID_INDEX", -1);
        natives.constant("float.MAX", Float.MAX_VALUE);
        natives.constant("float.MIN", Float.MIN_NORMAL);
        natives.constant("float.LOWEST", -Float.MAX_VALUE);
        natives.constant("float.INFINITY", Float.POSITIVE_INFINITY);
        natives.define("int.ToString", NumberNatives::intText);
        natives.operation("int.ToStringLen", (n, width, _) -> padded(n.toString(), (Integer) width));
        natives.operation("int.ToHex", (n, _, _) -> "0x" + hex((Integer) n));
        natives.operation("int.AsciiToString", (n, _, _) -> (Integer) n == 0 ? "" : Strings.of((Integer) n));
        natives.operation("int.Sign", (n, _, _) -> Integer.signum((Integer) n));
        natives.define("int.InRange", call -> {
            int value = call.self(Integer.class);
            return (call.flag(2) ? value >= call.integer(0) : value > call.integer(0))
                    && (call.flag(3) ? value <= call.integer(1) : value < call.integer(1));
        });
        natives.operation("float.Sign", (x, _, _) -> (int) Math.signum((Float) x));
        natives.operation("float.AlmostEqual", (a, b, epsilon) -> Math.abs((Float) a - (Float) b) <= (Float) epsilon);
        natives.operation("float.ToString", (x, width, decimals) -> {
            int places = decimals instanceof Integer given ? given : -1;
            String text = places < 0 ? NumberText.of((Float) x) : NumberText.fixed((Float) x, places);
            return width instanceof Integer given ? padded(text, given) : text;
        });
        natives.operation(
                "bool.ToString",
                (flag, numerical, _) ->
                        Values.isTrue(numerical) ? Integer.toString(Values.toInt(flag)) : flag.toString());
    }

    private static String intText(NativeCall call) {
        int value = call.self(Integer.class);
        return call.flag(1)
                ? (call.count() > 2 ? call.text(2) : "") + padded(hex(value), call.integer(0))
                : padded(Integer.toString(value), call.integer(0));
    }

    private static String hex(int value) {
        return Integer.toHexString(value).toUpperCase(Locale.ROOT);
    }

    /** With zeros after the sign. */
    private static String padded(String number, int width) {
        if (number.length() >= width) {
            return number;
        }
        int sign = number.startsWith("-") ? 1 : 0;
        return number.substring(0, sign)
                + "0".repeat(Math.min(width - number.length(), WIDEST))
                + number.substring(sign);
    }
}
