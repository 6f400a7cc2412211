package dev.bellows.audio.engine.kernel;

/**
 * The inner loops. Implementations give the same bits, except that {@link #filter} may differ by rounding. Every array
 * has {@link #SLACK} elements beyond those that matter, which a kernel may read but never writes.
 */
public interface Kernels {
    /** Spare elements at the end of each array. */
    int SLACK = 48;

    /** Positions and steps in a sample are fixed-point numbers with this many bits of fraction. */
    int FRACTION_BITS = 24;

    /** One frame as a position or a step. */
    long ONE = 1L << FRACTION_BITS;

    /** Plain Java, which is quick from its first call. */
    Kernels SCALAR = new ScalarKernels();

    /** {@code out[i]} is {@code in} at {@code position + i * step}, on the line between its two neighbours. */
    void resampleLinear(float[] in, long position, long step, float[] out, int offset, int frames);

    /** As {@link #resampleLinear}, on the Catmull-Rom curve through four neighbours. */
    void resampleCubic(float[] in, long position, long step, float[] out, int offset, int frames);

    /** {@code out[i] = in[i] * (gain + i * slope)}; the arrays may be the same. */
    void scale(float[] in, float[] out, int frames, float gain, float slope);

    /** {@code out[i] += in[i] * (gain + i * slope)}. */
    void mix(float[] in, float[] out, int frames, float gain, float slope);

    /** Filters in place. The filter's memory is {@code state[at]} and {@code state[at + 1]}. */
    void filter(FilterSection section, float[] state, int at, float[] audio, int frames);

    /** The largest magnitude, or NaN if there is one. */
    float peak(float[] in, int frames);
}
