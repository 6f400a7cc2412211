package dev.bellows.script.runtime.machine;

import java.nio.charset.StandardCharsets;

/** The games' strings are bytes, so a script's string holds one byte of UTF-8 in each char. */
public final class Utf8 {
    private Utf8() {}

    /** Java's text as a script's string. */
    public static String encode(String text) {
        return isAscii(text) ? text : new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    /** A script's string as Java's text. */
    public static String decode(String bytes) {
        return isAscii(bytes) ? bytes : new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }
}
