package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.kernel.Kernels;
import dev.bellows.audio.engine.plan.Resampling;
import java.util.Arrays;

/** Reads a run of frames at any speed, with no delay. It keeps the few frames around its position between blocks. */
final class Resampler {
    /** The frames that the widest interpolation needs before its position, and from it on. */
    private static final int BEFORE = 3;

    private static final int AFTER = 5;
    private static final int TAPS = BEFORE + AFTER;
    private static final int WINDOW = 4 * RenderContext.BLOCK + 2 * TAPS;
    private static final double FASTEST = 100;

    /** Supplies frames in order, and silence after its last. */
    interface Frames {
        void read(RenderContext context, float[][] into, int offset, int count);

        /** How many are still unread: negative once reading has passed the end, and huge while that is not in sight. */
        long unread();
    }

    /** What {@link Frames#unread} gives while no end is in sight. */
    static final long UNBOUNDED = 1L << 38;

    private final Resampling method;
    private final float[] kept;
    private int keptFrames;
    private long position;

    Resampler(Resampling method, int channels) {
        this.method = method;
        kept = new float[channels * TAPS];
        if (method == Resampling.FIR_8) {
            SincInterpolation.prepare();
        }
    }

    static float[][] newWindow(int channels) {
        return new float[channels][WINDOW + Kernels.SLACK];
    }

    /** A ratio of input to output frames as a fixed-point step. */
    static long step(double speed) {
        return Math.max(1, Math.round(Math.min(speed, FASTEST) * Kernels.ONE));
    }

    void reset() {
        Arrays.fill(kept, 0);
        keptFrames = BEFORE;
        position = BEFORE * Kernels.ONE;
    }

    void copy(Resampler other) {
        System.arraycopy(other.kept, 0, kept, 0, Math.min(kept.length, other.kept.length));
        keptFrames = other.keptFrames;
        position = other.position;
    }

    /** How many frames of output the source still has at a step. */
    long remaining(Frames source, long step) {
        return Math.max(0, Math.ceilDiv((source.unread() + keptFrames) * Kernels.ONE - position, step));
    }

    /** Fills {@code out}, and returns how many of the frames lie before the end of the source. */
    int render(
            RenderContext context,
            Frames source,
            float[][] window,
            int channels,
            long step,
            float[][] out,
            int frames) {
        int most = step <= 4 * Kernels.ONE ? frames : (int) (4 * RenderContext.BLOCK * Kernels.ONE / step);
        for (int done = 0; done < frames; done += most) {
            int count = Math.min(most, frames - done);
            long end = position + count * step;
            int keepFrom = (int) (end >> Kernels.FRACTION_BITS) - BEFORE;
            int needed = keepFrom + TAPS;
            source.read(context, window, keptFrames, needed - keptFrames);
            for (int channel = 0; channel < channels; channel++) {
                System.arraycopy(kept, channel * TAPS, window[channel], 0, keptFrames);
                interpolate(context.kernels(), window[channel], step, out[channel], done, count);
                System.arraycopy(window[channel], keepFrom, kept, channel * TAPS, TAPS);
            }
            keptFrames = TAPS;
            position = end - keepFrom * Kernels.ONE;
        }
        long beyondEnd = position - (source.unread() + keptFrames) * Kernels.ONE;
        return beyondEnd <= 0 ? frames : (int) Math.max(0, frames - beyondEnd / step);
    }

    private void interpolate(Kernels kernels, float[] in, long step, float[] out, int offset, int count) {
        if (step == Kernels.ONE && position % Kernels.ONE == 0) {
            System.arraycopy(in, (int) (position >> Kernels.FRACTION_BITS), out, offset, count);
            return;
        }
        switch (method) {
            case LINEAR -> kernels.resampleLinear(in, position, step, out, offset, count);
            case FIR_4 -> kernels.resampleCubic(in, position, step, out, offset, count);
            case FIR_8 -> SincInterpolation.resample(in, position, step, out, offset, count);
            case POINT -> {
                for (int i = 0; i < count; i++) {
                    out[offset + i] = in[(int) ((position + i * step) >> Kernels.FRACTION_BITS)];
                }
            }
        }
    }
}
