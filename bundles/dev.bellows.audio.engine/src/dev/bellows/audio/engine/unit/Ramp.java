package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.kernel.Kernels;

/** A gain that goes to each new value in a straight line, so that no change clicks. */
public final class Ramp {
    private static final double SECONDS = 0.012;

    /** 120 dB. With gains bounded, sums stay finite for long enough to be traced to their node. */
    private static final double LARGEST = 1e6;

    private static final double SMALLEST = 1e-12;

    private final int length;
    private float value;
    private float target;
    private int remaining;

    public Ramp(int sampleRate) {
        length = (int) (SECONDS * sampleRate);
    }

    private static float bounded(double gain) {
        return Math.abs(gain) >= SMALLEST ? (float) Math.max(-LARGEST, Math.min(gain, LARGEST)) : 0;
    }

    public void jump(double gain) {
        target = bounded(gain);
        value = target;
        remaining = 0;
    }

    public void aim(double gain) {
        float next = bounded(gain);
        if (next != target) {
            target = next;
            remaining = length;
        }
    }

    public float value() {
        return value;
    }

    public float target() {
        return target;
    }

    /** Whether it is at this gain, and stays there. */
    public boolean restsAt(float gain) {
        return value == gain && target == gain;
    }

    /** Moves on by some frames, and returns the change per frame over them. */
    float advance(int frames) {
        if (remaining == 0) {
            return 0;
        }
        float slope = (target - value) / Math.max(remaining, frames);
        remaining = Math.max(0, remaining - frames);
        value = remaining == 0 ? target : value + slope * frames;
        return slope;
    }

    /** Applies the gain in place, and moves on. */
    public void scale(Kernels kernels, float[][] audio, int channels, int frames) {
        if (restsAt(1)) {
            return;
        }
        float start = value;
        float slope = advance(frames);
        for (int channel = 0; channel < channels; channel++) {
            kernels.scale(audio[channel], audio[channel], frames, start, slope);
        }
    }

    /** Adds sound at this gain to other sound, and moves on. */
    public void mix(Kernels kernels, float[][] in, int inChannels, float[][] out, int outChannels, int frames) {
        if (!restsAt(0)) {
            float start = value;
            Speakers.mix(kernels, in, inChannels, out, outChannels, frames, start, advance(frames));
        }
    }
}
