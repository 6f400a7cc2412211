package dev.bellows.resource.settings;

import dev.bellows.resource.files.ResourcePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/**
 * A pattern as in {@code .gitignore}, without regard to case: {@code *} and {@code ?} stay within a name, {@code **}
 * crosses folders, a bare name matches at any depth, and a folder stands for all that it holds.
 */
public record PathPattern(List<String> segments) {
    private static final String ANY_FOLDERS = "**";

    /** Whether one piece of a pattern accepts one piece of a text. */
    private interface Accepts {
        boolean test(int patternAt, int textAt);
    }

    public static PathPattern of(String pattern) {
        List<String> segments = new ArrayList<>(ResourcePaths.segments(pattern.toLowerCase(Locale.ROOT)));
        if (segments.size() == 1 && !pattern.startsWith("/") && !pattern.startsWith("./")) {
            segments.addFirst(ANY_FOLDERS);
        }
        if (!segments.isEmpty()) {
            segments.add(ANY_FOLDERS);
        }
        return new PathPattern(List.copyOf(segments));
    }

    public boolean matches(String path) {
        List<String> names = ResourcePaths.segments(path.toLowerCase(Locale.ROOT));
        return matches(
                segments.size(),
                names.size(),
                at -> segments.get(at).equals(ANY_FOLDERS),
                (patternAt, textAt) -> nameMatches(segments.get(patternAt), names.get(textAt)));
    }

    /** Whether one name fits a pattern with {@code *} and {@code ?}, in any letter case. */
    public static boolean fits(String name, String pattern) {
        return nameMatches(pattern.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
    }

    private static boolean nameMatches(String pattern, String name) {
        return matches(
                pattern.length(),
                name.length(),
                at -> pattern.charAt(at) == '*',
                (patternAt, textAt) ->
                        pattern.charAt(patternAt) == '?' || pattern.charAt(patternAt) == name.charAt(textAt));
    }

    /** After a mismatch only the latest wildcard takes one piece more, so no pattern makes this slow. */
    private static boolean matches(int patternLength, int textLength, IntPredicate isWildcard, Accepts accepts) {
        int patternAt = 0;
        int textAt = 0;
        int afterWildcard = -1;
        int taken = 0;
        while (textAt < textLength || patternAt < patternLength) {
            if (patternAt < patternLength && isWildcard.test(patternAt)) {
                afterWildcard = ++patternAt;
                taken = textAt;
            } else if (patternAt < patternLength && textAt < textLength && accepts.test(patternAt, textAt)) {
                patternAt++;
                textAt++;
            } else if (afterWildcard >= 0 && taken < textLength) {
                patternAt = afterWildcard;
                textAt = ++taken;
            } else {
                return false;
            }
        }
        return true;
    }
}
