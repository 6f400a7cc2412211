package dev.bellows.script.runtime.machine;

import java.util.stream.IntStream;

/** Parts of a script's string, with the errors that scripts get. */
public final class Strings {
    private static final String[] BYTES =
            IntStream.range(0, 256).mapToObj(Character::toString).toArray(String[]::new);

    private Strings() {}

    /** The string of one byte. */
    public static String of(int code) {
        return BYTES[code & 0xff];
    }

    public static String at(String text, int index) {
        return of(text.charAt(checked(text, index)));
    }

    /** With one byte replaced by a string. */
    public static String with(String text, int index, String replacement) {
        return text.substring(0, checked(text, index)) + replacement + text.substring(index + 1);
    }

    public static int checked(String text, int index) {
        if (index < 0 || index >= text.length()) {
            throw ScriptError.badIndex(index, text.length(), "string");
        }
        return index;
    }

    public static String part(String text, int start, int length) {
        if (start < 0 || length < 0 || length > text.length() - start) {
            throw new ScriptError(
                    length + " characters from index " + start + " are out of bounds: the string has " + text.length());
        }
        return length == 1 ? at(text, start) : text.substring(start, start + length);
    }
}
