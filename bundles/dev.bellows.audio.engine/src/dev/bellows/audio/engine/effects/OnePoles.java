package dev.bellows.audio.engine.effects;

import java.util.Arrays;

/** First-order filters by the bilinear transform, in a form that stays well-behaved while it is retuned. */
final class OnePoles {
    private final double[] states;

    OnePoles(int count) {
        states = new double[count];
    }

    /** What {@link #lowPass} takes, to be 3 dB down at a frequency. */
    static double tuning(double hertz, int sampleRate) {
        double warp = Math.tan(Math.PI * Math.clamp(hertz / sampleRate, 1e-5, 0.49));
        return warp / (1 + warp);
    }

    /** The tuning of a loss of treble from 0, which is none, to 1, which leaves what is below 200 Hz. */
    static double damping(double share, int sampleRate) {
        return share <= 0 ? 1 : tuning(20_000 * Math.pow(0.01, share), sampleRate);
    }

    /** One frame of one of the filters. The input less this is its high-pass. */
    double lowPass(int filter, double sample, double tuning) {
        if (tuning >= 1) {
            states[filter] = sample;
            return sample;
        }
        double step = (sample - states[filter]) * tuning;
        double low = states[filter] + step;
        states[filter] = Levels.flushed(low + step);
        return low;
    }

    void clear() {
        Arrays.fill(states, 0);
    }
}
