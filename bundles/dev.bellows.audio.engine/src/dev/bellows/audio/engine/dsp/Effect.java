package dev.bellows.audio.engine.dsp;

import dev.bellows.audio.engine.kernel.Kernels;

/**
 * One running DSP effect. It produces the wet signal only: the Filter node around it blends wet with dry, applies its
 * volume, plays out the tail and catches runaway output. Its methods run on the render thread, so they neither
 * allocate nor lock.
 */
public interface Effect {
    /** The most frames that one call of {@link #process} is given. */
    int MAX_FRAMES = 256;

    /**
     * Replaces the first {@code frames} values of the first {@link EffectSetup#channels()} arrays. There may be more
     * arrays, and they may be longer. Parameters can differ from call to call, and a change must not click.
     */
    void process(float[][] audio, int frames);

    /** What the engine calls. An effect that can use the engine's fastest inner loops overrides this too. */
    default void process(Kernels kernels, float[][] audio, int frames) {
        process(audio, frames);
    }

    /** Forgets all earlier sound. Called before each playback, when the parameters already have their values. */
    void reset();

    /** The longest that the output can stay silent while an echo is still to come: the longest delay line. */
    default double longestDelaySeconds() {
        return 0;
    }
}
