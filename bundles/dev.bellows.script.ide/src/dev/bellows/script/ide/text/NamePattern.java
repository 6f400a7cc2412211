package dev.bellows.script.ide.text;

import java.util.BitSet;
import java.util.Locale;

/** What the user typed to find a name: its start, its humps as in {@code GPC}, or a part of it. {@code *} is any text. */
public record NamePattern(String typed) {
    /** The rank of a name that does not fit. */
    public static final int NO_MATCH = -1;

    /** The same as {@link #rank}, but only for a match at the start of the name or after its tag. It is much quicker. */
    public int rankByStart(String name) {
        if (name.startsWith(typed)) {
            return name.length() == typed.length() ? 0 : 1;
        }
        if (name.regionMatches(true, 0, typed, 0, typed.length())) {
            return 2;
        }
        return name.regionMatches(true, name.indexOf('_') + 1, typed, 0, typed.length()) ? 3 : NO_MATCH;
    }

    /** Lower for a better match, from 0 for the very name to 6 for a part of it. */
    public int rank(String name) {
        int byStart = rankByStart(name);
        if (byStart != NO_MATCH) {
            return byStart;
        }
        if (typed.indexOf('*') >= 0) {
            return hasPartsInOrder(name) ? 6 : NO_MATCH;
        }
        int afterTag = name.indexOf('_') + 1;
        if (!hasLettersInOrder(name)) {
            return NO_MATCH;
        }
        for (int start = 0; start < name.length(); start++) {
            if (startsHump(name, start) && humps(name, start, 0, new BitSet())) {
                return start == 0 || start == afterTag ? 4 : 5;
            }
        }
        return typed.length() > 2 && hasPartsInOrder(name) ? 6 : NO_MATCH;
    }

    private boolean hasLettersInOrder(String name) {
        int found = 0;
        for (int at = 0; at < name.length() && found < typed.length(); at++) {
            found += same(name.charAt(at), typed.charAt(found)) ? 1 : 0;
        }
        return found == typed.length();
    }

    private boolean hasPartsInOrder(String name) {
        String folded = name.toLowerCase(Locale.ROOT);
        int at = 0;
        for (String part : typed.toLowerCase(Locale.ROOT).split("\\*")) {
            at = folded.indexOf(part, at);
            if (at < 0) {
                return false;
            }
            at += part.length();
        }
        return true;
    }

    /** Whether the rest of the pattern matches from here, each letter following the last or starting a later hump. */
    private boolean humps(String name, int at, int letter, BitSet tried) {
        int state = letter * name.length() + at;
        if (!same(name.charAt(at), typed.charAt(letter)) || tried.get(state)) {
            return false;
        }
        tried.set(state);
        boolean found = letter == typed.length() - 1;
        for (int next = at + 1; next < name.length() && !found; next++) {
            found = (next == at + 1 || startsHump(name, next)) && humps(name, next, letter + 1, tried);
        }
        return found;
    }

    private static boolean startsHump(String name, int at) {
        return at == 0 || !Character.isLowerCase(name.charAt(at)) || !Character.isLetter(name.charAt(at - 1));
    }

    private static boolean same(char one, char other) {
        return one == other || Character.toLowerCase(one) == Character.toLowerCase(other);
    }
}
