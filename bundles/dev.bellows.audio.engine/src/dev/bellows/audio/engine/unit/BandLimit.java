package dev.bellows.audio.engine.unit;

/**
 * What has to be added to a waveform's jumps and corners so that it has nothing above half the sample rate: the
 * difference between a step or a ramp and the same through a windowed-sinc low-pass.
 */
final class BandLimit {
    /** How many frames the low-pass reaches to each side. */
    private static final int REACH = 24;

    private static final int POINTS_PER_FRAME = 64;
    private static final int POINTS = REACH * POINTS_PER_FRAME;

    /** In cycles per frame. The transition ends at one half. */
    private static final double CUTOFF = 0.445;

    /** By distance after the jump or corner. Before it they are mirrored, the first with the opposite sign. */
    private static final double[] STEP = new double[POINTS + 2];

    private static final double[] RAMP = new double[POINTS + 2];

    static {
        for (int i = POINTS - 1; i >= 0; i--) {
            double x = (i + 0.5) / POINTS_PER_FRAME;
            double turn = Math.PI * x / REACH;
            double blackman = 0.42 + 0.5 * StrictMath.cos(turn) + 0.08 * StrictMath.cos(2 * turn);
            STEP[i] = STEP[i + 1] - blackman * StrictMath.sin(2 * Math.PI * CUTOFF * x) / x;
        }
        double scale = -0.5 / STEP[0];
        for (int i = POINTS - 1; i >= 0; i--) {
            STEP[i] *= scale;
            RAMP[i] = RAMP[i + 1] - (STEP[i] + STEP[i + 1]) / (2 * POINTS_PER_FRAME);
        }
    }

    private BandLimit() {}

    /** Has the tables made now, instead of on the render thread. */
    static void prepare() {}

    /** A sawtooth that rises from -1 to 1 as the phase goes from 0 to 1, in cycles of {@code period} frames. */
    static double saw(double phase, double period) {
        return 2 * phase - 1 - 2 * (sum(STEP, phase, period) - sum(STEP, 1 - phase, period));
    }

    /** The correction for corners, one a cycle, at which the slope grows by 1 a frame. */
    static double corners(double phase, double period) {
        return sum(RAMP, phase, period) + sum(RAMP, 1 - phase, period);
    }

    private static double sum(double[] table, double cycles, double period) {
        double sum = 0;
        for (double distance = cycles * period; distance < REACH; distance += period) {
            double place = distance * POINTS_PER_FRAME;
            int index = (int) place;
            sum += table[index] + (table[index + 1] - table[index]) * (place - index);
        }
        return sum;
    }
}
