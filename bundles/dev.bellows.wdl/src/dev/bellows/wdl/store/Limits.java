package dev.bellows.wdl.store;

import java.nio.charset.StandardCharsets;

/** The sizes at which libobj cuts what it loads, and ours for what it does not bound. Lengths are in UTF-8. */
public final class Limits {
    static final int ID_BYTES = 60;
    static final int STRING_BYTES = 1024;
    static final int PATH_BYTES = 1219;
    static final int TEXT_BYTES = 2 << 20;

    /** Ours: the deepest nesting. */
    static final int DEPTH = 200;

    /** Ours: the most entries of an archive, or JSON files of a folder. */
    static final int ENTRIES = 10_000;

    /** Ours: all the JSON of an archive or a folder. */
    static final int JSON_BYTES = 32 << 20;

    /** Ours: an archive, and all that it unpacks to. */
    static final int ARCHIVE_BYTES = 256 << 20;

    private Limits() {}

    public static int bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }

    /** The start of a text that fits, in whole characters. A C string also ends at a zero. */
    static String cut(String text, int most) {
        int end = 0;
        for (int used = 0; end < text.length(); ) {
            int character = text.codePointAt(end);
            used += character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
            if (used > most || character == 0) {
                break;
            }
            end += Character.charCount(character);
        }
        return text.substring(0, end);
    }
}
