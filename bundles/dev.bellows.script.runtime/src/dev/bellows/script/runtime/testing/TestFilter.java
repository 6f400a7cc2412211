package dev.bellows.script.runtime.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Which tests to run: those whose suite, name or {@code Suite.Name} matches any of some patterns, in which {@code *}
 * stands for any text and {@code ?} for one character. With no patterns, all.
 *
 * @param within the file or folder that must declare them
 */
public record TestFilter(List<String> patterns, Optional<Path> within) {
    public static final TestFilter ALL = new TestFilter(List.of());

    public TestFilter(List<String> patterns) {
        this(patterns, Optional.empty());
    }

    boolean covers(@Nullable Path file) {
        return within.isEmpty() || file != null && file.startsWith(within.get());
    }

    public boolean accepts(String suite, String test) {
        return patterns.isEmpty()
                || patterns.stream()
                        .anyMatch(pattern -> matches(pattern, suite)
                                || matches(pattern, test)
                                || matches(pattern, suite + "." + test));
    }

    private static boolean matches(String pattern, String name) {
        int inPattern = 0;
        int inName = 0;
        int star = -1;
        int resumeAt = 0;
        while (inName < name.length()) {
            char wanted = inPattern < pattern.length() ? pattern.charAt(inPattern) : 0;
            if (wanted == '*') {
                star = inPattern++;
                resumeAt = inName;
            } else if (wanted == '?' || wanted == name.charAt(inName)) {
                inPattern++;
                inName++;
            } else if (star >= 0) {
                inPattern = star + 1;
                inName = ++resumeAt;
            } else {
                return false;
            }
        }
        return pattern.substring(inPattern).chars().allMatch(rest -> rest == '*');
    }
}
