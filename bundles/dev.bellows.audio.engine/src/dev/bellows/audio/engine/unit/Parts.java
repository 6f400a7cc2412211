package dev.bellows.audio.engine.unit;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Makes the arrays that a voice consists of. Streams would leave kilobytes of garbage between its objects, and a voice
 * that is spread so thinly takes up to three times as long once the voices outgrow the processor's caches.
 */
public final class Parts {
    private Parts() {}

    /** One part for each plan, in order. */
    public static <P, T> T[] of(List<P> plans, IntFunction<T[]> array, Function<P, T> make) {
        T[] parts = array.apply(plans.size());
        for (int i = 0; i < parts.length; i++) {
            parts[i] = make.apply(plans.get(i));
        }
        return parts;
    }
}
