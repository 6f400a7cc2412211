package dev.bellows.audio.engine.dsp;

import dev.bellows.api.audio.AudioSetup;
import dev.bellows.audio.engine.kernel.Kernels;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One running DSP effect. It produces the wet signal only: the Filter node around it blends wet with dry, applies its
 * volume, plays out the tail and catches runaway output. Its methods run on the render thread, so they neither
 * allocate nor lock.
 */
public interface Effect extends dev.bellows.api.audio.Effect {
    /** The most frames that one call of {@link #process} is given. */
    int MAX_FRAMES = AudioSetup.MAX_FRAMES;

    /**
     * Replaces the first {@code frames} values of the first {@link EffectSetup#channels()} arrays. There may be more
     * arrays, and they may be longer. Parameters can differ from call to call, and a change must not click.
     */
    @Override
    void process(float[][] audio, int frames);

    /** What the engine calls. An effect that can use the engine's fastest inner loops overrides this too. */
    default void process(Kernels kernels, float[][] audio, int frames) {
        process(audio, frames);
    }

    /** For a plug-in's effect that has thrown, what knows of it. */
    default @Nullable PluginGuard failure() {
        return null;
    }
}
