package dev.bellows.audio.engine.effects;

/** Arithmetic on levels that several effects need. */
final class Levels {
    private static final double NEPERS_PER_DECIBEL = Math.log(10) / 20;
    private static final double NEGLIGIBLE = 1e-20;

    private Levels() {}

    static double gain(double decibels) {
        return Math.exp(decibels * NEPERS_PER_DECIBEL);
    }

    static double decibels(double gain) {
        return Math.log(Math.max(gain, NEGLIGIBLE)) / NEPERS_PER_DECIBEL;
    }

    /** The share of the remaining way to go in each frame, so as to cover 90% of it in the given time. */
    static double pace(double millis, int sampleRate) {
        return -Math.expm1(-Math.log(10) * 1000 / (Math.max(millis, 0.01) * sampleRate));
    }

    /** The largest magnitude of one frame. Dynamics follow it, so that all channels get the same gain. */
    static double peak(float[][] audio, int channels, int frame) {
        float peak = 0;
        for (int channel = 0; channel < channels; channel++) {
            peak = Math.max(peak, Math.abs(audio[channel][frame]));
        }
        return peak;
    }

    static double mono(float[][] audio, int channels, int frame) {
        double sum = 0;
        for (int channel = 0; channel < channels; channel++) {
            sum += audio[channel][frame];
        }
        return sum / channels;
    }

    static void scale(float[][] audio, int channels, int frame, double gain) {
        for (int channel = 0; channel < channels; channel++) {
            audio[channel][frame] *= (float) gain;
        }
    }

    /** Subnormal numbers are slow, and whatever decays would stay among them. */
    static double flushed(double value) {
        return Math.abs(value) < NEGLIGIBLE ? 0 : value;
    }
}
