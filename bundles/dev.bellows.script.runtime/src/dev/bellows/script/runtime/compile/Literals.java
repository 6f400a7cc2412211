package dev.bellows.script.runtime.compile;

import dev.bellows.script.runtime.machine.NumberText;
import dev.bellows.script.runtime.machine.Utf8;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** The values of literals. */
final class Literals {
    private static final Pattern PLAIN =
            Pattern.compile("(-?\\d+)|(-?\\d+\\.\\d*)|true|false|null|NULL|\"[^\"\\\\]*\"");

    private Literals() {}

    /** Too large a number wraps, and leading zeros do not make it octal. */
    static int integer(String text) {
        boolean hexadecimal = text.startsWith("0x") || text.startsWith("0X");
        return hexadecimal ? NumberText.wrapped(text.substring(2), 16) : NumberText.wrapped(text, 10);
    }

    static float floating(String text) {
        int end = NumberText.endOfFloat(text, 0);
        return end == 0 ? 0 : Float.parseFloat(text.substring(0, end));
    }

    /** An escape that the language lacks stands for its second character, also when that is a line end. */
    static String string(String quoted) {
        StringBuilder text = new StringBuilder();
        int at = 1;
        while (at < quoted.length() - 1) {
            char next = quoted.charAt(at++);
            if (next != '\\') {
                text.append(next);
                continue;
            }
            char escaped = quoted.charAt(at++);
            switch (escaped) {
                case 'n' -> text.append('\n');
                case 'r' -> text.append('\r');
                case 't' -> text.append('\t');

                default -> text.append(escaped);
            }
        }
        return Utf8.encode(text.toString());
    }

    /** Whether a text is one simple literal, whose value {@link #plain} gives without a parser. */
    static boolean isPlain(String text) {
        return PLAIN.matcher(text).matches();
    }

    static @Nullable Object plain(String text) {
        return switch (text) {
            case "null", "NULL" -> null;
            case "true", "false" -> Boolean.valueOf(text);
            case String quoted when quoted.startsWith("\"") -> string(quoted);
            case String real when real.contains(".") -> floating(real);
            default -> integer(text);
        };
    }
}
