package dev.bellows.audio.engine.stage;

import dev.bellows.audio.engine.kernel.Kernels;
import dev.bellows.audio.engine.unit.RenderContext;
import dev.bellows.audio.engine.unit.Speakers;

/** A buffer that sounds are summed into during one block: the output, or the input of a mixer's bus. */
final class Destination {
    private final float[][] audio;
    private final int voiceLimit;
    private int sounding;

    Destination(int channels, int voiceLimit) {
        this.audio = RenderContext.newBuffer(channels);
        this.voiceLimit = voiceLimit;
    }

    /** Adds a block, of which so many frames belong to a sound. */
    void add(Kernels kernels, float[][] block, int channels, int frames) {
        if (frames > 0) {
            Speakers.mix(kernels, block, channels, audio, audio.length, frames, 1, 0);
            sounding = Math.max(sounding, frames);
        }
    }

    /** Counts the whole block as sound, for a sound that is waiting to begin. */
    void keepOpen() {
        sounding = RenderContext.BLOCK;
    }

    void clear() {
        Speakers.clear(audio, audio.length, 0, RenderContext.BLOCK);
        sounding = 0;
    }

    float[][] audio() {
        return audio;
    }

    int sounding() {
        return sounding;
    }

    int voiceLimit() {
        return voiceLimit;
    }
}
