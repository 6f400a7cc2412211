package dev.bellows.script.syntax;

import java.util.Arrays;
import java.util.Comparator;

/** Recognises operators and punctuation. A '>' is always read alone, because it may close a template. */
final class Signs {
    /** The candidates by first character, longest first. */
    private static final Kind[][] BY_START = byStart();

    private Signs() {}

    /** The sign at an offset, or {@link Kind#INVALID}. The text must be padded by two characters. */
    static Kind at(char[] text, int offset) {
        char first = text[offset];
        if (first == '>') {
            return Kind.GREATER;
        }
        if (first < BY_START.length) {
            for (Kind kind : BY_START[first]) {
                String spelling = kind.spelling();
                int length = spelling.length();
                if (length == 1
                        || spelling.charAt(1) == text[offset + 1]
                                && (length == 2 || spelling.charAt(2) == text[offset + 2])) {
                    return kind;
                }
            }
        }
        return Kind.INVALID;
    }

    private static Kind[][] byStart() {
        Kind[][] table = new Kind[128][0];
        Kind[] kinds = Kind.values();
        Arrays.sort(kinds, Comparator.comparingInt(kind -> -kind.spelling().length()));
        for (Kind kind : kinds) {
            if (kind.isSign()) {
                char first = kind.spelling().charAt(0);
                table[first] = Arrays.copyOf(table[first], table[first].length + 1);
                table[first][table[first].length - 1] = kind;
            }
        }
        return table;
    }
}
