package dev.bellows.api.audio;

/**
 * One running effect, on the render thread. It gives the wet sound only: Bellows blends it with the dry, plays out its
 * tail, and mutes it if it throws or runs away.
 */
public interface Effect {
    /** Replaces the first {@code frames} values of the array of each channel. Full scale is 1. */
    void process(float[][] audio, int frames);

    /** Forgets all earlier sound. Called before each playback, when the settings already have their values. */
    default void reset() {}

    /** The longest that the output can stay silent while an echo is still to come. */
    default double longestDelaySeconds() {
        return 0;
    }
}
