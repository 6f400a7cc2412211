package dev.bellows.audio.engine.kernel;

/** The kernels in plain Java. The loops that take a start also finish what the vector kernels leave over. */
final class ScalarKernels implements Kernels {
    static final int FRACTION_MASK = (int) ONE - 1;
    static final float FRACTION_UNIT = 1f / ONE;

    @Override
    public void resampleLinear(float[] in, long position, long step, float[] out, int offset, int frames) {
        long at = position;
        for (int i = 0; i < frames; i++, at += step) {
            int index = (int) (at >> FRACTION_BITS);
            float t = ((int) at & FRACTION_MASK) * FRACTION_UNIT;
            float here = in[index];
            out[offset + i] = (in[index + 1] - here) * t + here;
        }
    }

    @Override
    public void resampleCubic(float[] in, long position, long step, float[] out, int offset, int frames) {
        long at = position;
        for (int i = 0; i < frames; i++, at += step) {
            int index = (int) (at >> FRACTION_BITS);
            float t = ((int) at & FRACTION_MASK) * FRACTION_UNIT;
            float before = in[index - 1];
            float here = in[index];
            float next = in[index + 1];
            float rise = next - here;
            float slopeHere = (next - before) * 0.5f;
            float slopeNext = (in[index + 2] - here) * 0.5f;
            float cubic = slopeHere + slopeNext - rise - rise;
            float square = rise - slopeHere - cubic;
            out[offset + i] = ((cubic * t + square) * t + slopeHere) * t + here;
        }
    }

    @Override
    public void scale(float[] in, float[] out, int frames, float gain, float slope) {
        scaleFrom(0, in, out, frames, gain, slope);
    }

    static void scaleFrom(int start, float[] in, float[] out, int frames, float gain, float slope) {
        if (slope == 0) {
            for (int i = start; i < frames; i++) {
                out[i] = in[i] * gain;
            }
            return;
        }
        for (int i = start; i < frames; i++) {
            out[i] = in[i] * (i * slope + gain);
        }
    }

    @Override
    public void mix(float[] in, float[] out, int frames, float gain, float slope) {
        mixFrom(0, in, out, frames, gain, slope);
    }

    static void mixFrom(int start, float[] in, float[] out, int frames, float gain, float slope) {
        if (slope == 0) {
            for (int i = start; i < frames; i++) {
                out[i] += in[i] * gain;
            }
            return;
        }
        for (int i = start; i < frames; i++) {
            out[i] += in[i] * (i * slope + gain);
        }
    }

    @Override
    public void filter(FilterSection section, float[] state, int at, float[] audio, int frames) {
        section.run(state, at, audio, 0, frames);
    }

    @Override
    public float peak(float[] in, int frames) {
        return Float.intBitsToFloat(peakBitsFrom(0, in, frames));
    }

    /** Magnitudes are ordered as their bits are, with NaN on top, and integers compare faster. */
    static int peakBitsFrom(int start, float[] in, int frames) {
        int peak = 0;
        for (int i = start; i < frames; i++) {
            peak = Math.max(peak, Float.floatToRawIntBits(in[i]) & Integer.MAX_VALUE);
        }
        return peak;
    }
}
