package dev.bellows.script.runtime.machine;

import java.util.Arrays;
import java.util.Objects;

/**
 * The storage of a new frame or object. Small arrays are rounded up to a few sizes, because the Java machine makes an
 * array of a constant size in a few instructions.
 *
 * @param references their first values
 * @param allNull whether all of those are null
 */
public record Blank(int numbers, Object[] references, boolean allNull) {
    private static final int[] NO_NUMBERS = {};

    public Blank(int numbers, Object[] references) {
        this(numbers, references, Arrays.stream(references).allMatch(Objects::isNull));
    }

    int[] newNumbers() {
        if (numbers <= 4) {
            return numbers == 0 ? NO_NUMBERS : new int[4];
        }
        return numbers <= 12 ? new int[12] : new int[numbers];
    }

    Object[] newReferences() {
        int count = references.length;
        if (count == 0) {
            return references;
        }
        if (!allNull || count > 12) {
            return references.clone();
        }
        return count <= 4 ? new Object[4] : new Object[12];
    }
}
