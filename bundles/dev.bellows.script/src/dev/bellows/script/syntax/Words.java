package dev.bellows.script.syntax;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Remembers recent words, so that most uses of a name share one string and need no keyword look-up. Threads may share
 * it without locks: entries are immutable, and losing one costs only a copy.
 */
final class Words {
    /** A name or a keyword. */
    record Word(String text, char[] letters, Kind kind) {}

    private static final Map<String, Kind> KEYWORDS = Arrays.stream(Kind.values())
            .filter(Kind::isKeyword)
            .collect(Collectors.toMap(Kind::spelling, kind -> kind));
    private static final int SLOTS = 1 << 16;

    private final @Nullable Word[] recent = new @Nullable Word[SLOTS];

    Word at(char[] text, int start, int end, int hash) {
        int slot = (hash ^ hash >>> 16) & SLOTS - 1;
        Word word = recent[slot];
        if (word == null || !spells(word.letters(), text, start, end)) {
            String spelling = new String(text, start, end - start);
            word = new Word(spelling, Arrays.copyOfRange(text, start, end), KEYWORDS.getOrDefault(spelling, Kind.ID));
            recent[slot] = word;
        }
        return word;
    }

    private static boolean spells(char[] letters, char[] text, int start, int end) {
        if (letters.length != end - start) {
            return false;
        }
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] != text[start + i]) {
                return false;
            }
        }
        return true;
    }
}
