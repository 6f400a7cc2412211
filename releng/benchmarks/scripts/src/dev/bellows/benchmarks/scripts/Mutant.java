package dev.bellows.benchmarks.scripts;

import dev.bellows.resource.files.ResourceFile;
import java.util.Arrays;

/**
 * One fault in one script.
 *
 * @param start with {@code end}, the text that {@code replacement} takes the place of
 * @param from with {@code to}, the construct in which an error counts as finding the fault, in the unchanged text
 */
record Mutant(Kind kind, String variant, ResourceFile file, int start, int end, String replacement, int from, int to) {
    /** The kinds that are counted apart. */
    enum Kind {
        MISSPELT_MEMBER("unknown-member"),
        ARGUMENT_COUNT("argument-count"),
        ARGUMENT_TYPE("argument-type"),
        CHANGED_OVERRIDE("override-mismatch");

        private final String rule;

        Kind(String rule) {
            this.rule = rule;
        }

        String rule() {
            return rule;
        }

        static boolean isRule(String id) {
            return Arrays.stream(values()).anyMatch(kind -> kind.rule.equals(id));
        }
    }

    String appliedTo(String text) {
        return text.substring(0, start) + replacement + text.substring(end);
    }

    /** Whether an offset in the changed text lies in the faulty construct. */
    boolean covers(int offset) {
        return from <= offset && offset <= to + replacement.length() - (end - start);
    }
}
