package dev.bellows.audio.engine.plan;

import dev.bellows.audio.engine.sample.Sample;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Plays one of several samples.
 *
 * @param offset in milliseconds
 */
public record BankStep(
        NodeRef node,
        Samples samples,
        Varied volume,
        Varied pitch,
        Loop loop,
        Setting offset,
        boolean randomOffset,
        Envelope envelope,
        Resampling resampling)
        implements Step {
    @Override
    public boolean isSource() {
        return samples.variants().stream().flatMap(List::stream).anyMatch(entry -> entry.sample() != null);
    }

    /** How the next sample is picked. */
    public enum Selection {
        RANDOM_NO_REPEAT,
        RANDOM,
        SEQUENCE_FROM_FIRST,
        FIRST_RANDOM_AND_SEQUENCE,
        CUSTOM_SIGNAL_INDEX
    }

    /** One sample of a bank; null when its file is absent. */
    public record Entry(@Nullable Sample sample, double weight, int index) {}

    /**
     * What there is to pick from.
     *
     * @param variants the samples as the bank lists them, then as each pair of its Replacer rewrites them
     * @param replacer picks the variant
     */
    public record Samples(List<List<Entry>> variants, Branching replacer, Selection selection, int indexPort) {}

    /** A volume in decibels or a pitch in semitones, its variance in the same unit, and the port of a factor. */
    public record Varied(double value, Setting variance, int factorPort) {}

    /**
     * The stretch that repeats, in frames of the sample.
     *
     * @param repeats passes after the first, or {@link #FOREVER}
     * @param length 0 for all the rest
     * @param playsOut whether a stop leaves the loop and plays the rest of the sample, instead of fading
     */
    public record Loop(int repeats, int begin, int length, boolean playsOut) {
        public static final int FOREVER = Integer.MAX_VALUE;
    }
}
