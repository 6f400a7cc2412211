package dev.bellows.audio.engine.effects;

/** The phase of a slow oscillator, counted in cycles. */
final class Sweep {
    private final int sampleRate;
    private double phase;
    private double step;

    Sweep(int sampleRate) {
        this.sampleRate = sampleRate;
    }

    void tune(double hertz) {
        step = hertz / sampleRate;
    }

    double next() {
        double now = phase;
        phase += step;
        phase -= Math.floor(phase);
        return now;
    }

    void reset() {
        phase = 0;
    }

    /** The cycles by which a channel leads: spread evenly, up to half a cycle times the offset for the last. */
    static double lead(double offset, int channel, int channels) {
        return channels > 1 ? 0.5 * offset * channel / (channels - 1) : 0;
    }

    /** 1 at the start of a cycle, 0 in its middle. */
    static double triangle(double phase) {
        return Math.abs(1 - 2 * (phase - Math.floor(phase)));
    }
}
