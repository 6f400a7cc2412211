package dev.bellows.script.index;

import dev.bellows.script.syntax.Directives;
import java.util.List;
import java.util.Set;

/**
 * The preprocessor flags that a file's symbols depend on, as they were when it was read.
 *
 * @param defined the flags that it sets for the later files of its module
 */
public record FlagUse(List<String> set, List<String> unset, List<String> defined) {
    public static final FlagUse NONE = new FlagUse(List.of(), List.of(), List.of());

    static FlagUse of(Directives directives, Set<String> flags) {
        if (directives.ranges().isEmpty()) {
            return NONE;
        }
        List<String> tested = directives.tested().stream().sorted().toList();
        return new FlagUse(
                tested.stream().filter(flags::contains).toList(),
                tested.stream().filter(flag -> !flags.contains(flag)).toList(),
                directives.defined().stream().sorted().toList());
    }

    /** Whether the file reads the same with these flags. */
    public boolean holdsWith(Set<String> flags) {
        for (String flag : unset) {
            if (flags.contains(flag)) {
                return false;
            }
        }
        return flags.containsAll(set);
    }
}
