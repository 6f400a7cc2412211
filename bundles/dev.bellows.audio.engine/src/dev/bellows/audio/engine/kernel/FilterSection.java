package dev.bellows.audio.engine.kernel;

/**
 * The coefficients of a second-order filter, as a trapezoidal state-variable filter. That form has the response of
 * the usual biquad, but stays accurate in single precision at low cutoffs and stays quiet while it is retuned.
 *
 * <p>With memory {@code s} and input {@code x}, the output is {@code c·s + d x} and the next memory {@code A s + b x}.
 */
public final class FilterSection {
    float a11;
    float a12;
    float a21;
    float a22;
    float b1;
    float b2;
    float c1;
    float c2;
    float d = 1;

    /** Counts retunings, so that tables derived from the coefficients know when they are stale. */
    int revision;

    final FilterLookahead lookahead = new FilterLookahead();

    /**
     * Sets the response {@code direct + (band s + low) / (s² + damping s + 1)}.
     *
     * @param warp {@code tan(π cutoff / rate)}
     */
    public void tune(double warp, double damping, double direct, double band, double low) {
        double k1 = 1 / (1 + warp * (warp + damping));
        double k2 = warp * k1;
        double k3 = warp * k2;
        a11 = (float) (2 * k1 - 1);
        a12 = (float) (-2 * k2);
        a21 = (float) (2 * k2);
        a22 = (float) (1 - 2 * k3);
        b1 = (float) (2 * k2);
        b2 = (float) (2 * k3);
        c1 = (float) (band * k1 + low * k2);
        c2 = (float) (low * (1 - k3) - band * k2);
        d = (float) (direct + band * k2 + low * k3);
        revision++;
    }

    /** Filters the frames from {@code start} up to {@code end} in place, one at a time. */
    public void run(float[] state, int at, float[] audio, int start, int end) {
        float s1 = state[at];
        float s2 = state[at + 1];
        for (int i = start; i < end; i++) {
            float x = audio[i];
            audio[i] = c1 * s1 + c2 * s2 + d * x;
            float next = a11 * s1 + (a12 * s2 + b1 * x);
            s2 = a21 * s1 + (a22 * s2 + b2 * x);
            s1 = next;
        }
        state[at] = s1;
        state[at + 1] = s2;
    }
}
