package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.kernel.Kernels;

/** Interpolation over eight frames, with a sinc under a Kaiser window. */
final class SincInterpolation {
    private static final int TAPS = 8;
    private static final int PHASE_BITS = 8;
    private static final int REST_BITS = Kernels.FRACTION_BITS - PHASE_BITS;
    private static final double KAISER_BETA = 7.5;

    /** The weights of the taps, for each of the evenly spaced fractions from 0 to 1 inclusive. */
    private static final float[] WEIGHTS = design();

    private SincInterpolation() {}

    /** Has the table made now, instead of on the render thread. */
    static void prepare() {}

    private static float[] design() {
        int phases = 1 << PHASE_BITS;
        float[] weights = new float[(phases + 1) * TAPS];
        double[] row = new double[TAPS];
        for (int phase = 0; phase <= phases; phase++) {
            double sum = 0;
            for (int tap = 0; tap < TAPS; tap++) {
                double x = tap - 3 - (double) phase / phases;
                double sinc = x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
                row[tap] = sinc * bessel(KAISER_BETA * Math.sqrt(1 - x * x / 16));
                sum += row[tap];
            }
            for (int tap = 0; tap < TAPS; tap++) {
                weights[phase * TAPS + tap] = (float) (row[tap] / sum);
            }
        }
        return weights;
    }

    /** The modified Bessel function of order zero. */
    private static double bessel(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; k < 25; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }

    static void resample(float[] in, long position, long step, float[] out, int offset, int frames) {
        long at = position;
        for (int i = 0; i < frames; i++, at += step) {
            int first = (int) (at >> Kernels.FRACTION_BITS) - 3;
            int row = (int) ((at & (Kernels.ONE - 1)) >> REST_BITS) * TAPS;
            float lower = 0;
            float upper = 0;
            for (int tap = 0; tap < TAPS; tap++) {
                lower += in[first + tap] * WEIGHTS[row + tap];
                upper += in[first + tap] * WEIGHTS[row + TAPS + tap];
            }
            out[offset + i] = lower + (upper - lower) * (at & ((1 << REST_BITS) - 1)) / (1 << REST_BITS);
        }
    }
}
