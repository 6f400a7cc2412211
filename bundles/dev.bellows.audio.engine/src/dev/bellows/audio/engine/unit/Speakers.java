package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.kernel.Kernels;
import java.util.Arrays;

/** Where the channels of each channel count stand, and so how sound is panned over them and mixed between counts. */
public final class Speakers {
    private static final double SUB = Double.NaN;

    /** Degrees counter-clockwise from ahead, in the order of WAV files. */
    private static final double[][] ANGLES = {
        {0},
        {30, -30},
        {30, -30, 0},
        {45, -45, 135, -135},
        {30, -30, 0, 110, -110},
        {30, -30, 0, SUB, 110, -110},
        {30, -30, 0, SUB, 180, 90, -90},
        {30, -30, 0, SUB, 150, -150, 90, -90}
    };

    /** The gains by the two channel counts less one, then by input and output channel. */
    private static final float[][][][] MATRICES = new float[ANGLES.length][ANGLES.length][][];

    static {
        for (int in = 1; in <= ANGLES.length; in++) {
            for (int out = 1; out <= ANGLES.length; out++) {
                MATRICES[in - 1][out - 1] = design(in, out);
            }
        }
    }

    private Speakers() {}

    private static float[][] design(int in, int out) {
        float[][] matrix = new float[in][out];
        for (int channel = 0; channel < in; channel++) {
            double angle = ANGLES[in - 1][channel];
            if (in == 1 || out == 1) {
                Arrays.fill(matrix[channel], 1f / in);
            } else if (in == out || channel < 2 || (Double.isNaN(angle) && out >= 6)) {
                matrix[channel][channel] = 1;
            } else if (!Double.isNaN(angle)) {
                pan(Math.toRadians(angle), out, matrix[channel]);
            }
        }
        return matrix;
    }

    /** How much of an input channel an output channel gets when nothing is panned. */
    static float share(int inChannels, int in, int outChannels, int out) {
        return MATRICES[inChannels - 1][outChannels - 1][in][out];
    }

    /** The gains, of constant power, that put a sound at an azimuth in radians. */
    static void pan(double azimuth, int channels, float[] gains) {
        Arrays.fill(gains, 0);
        if (channels == 1) {
            gains[0] = 1;
        } else if (channels <= 3) {
            between(0, 1, (1 - Math.sin(azimuth)) / 2, gains);
        } else {
            panAround(Math.toDegrees(azimuth), ANGLES[channels - 1], gains);
        }
    }

    private static void panAround(double degrees, double[] angles, float[] gains) {
        int left = 0;
        int right = 0;
        double toLeft = 361;
        double toRight = 361;
        for (int speaker = 0; speaker < angles.length; speaker++) {
            double turn = ((angles[speaker] - degrees) % 360 + 360) % 360;
            if (turn < toLeft) {
                toLeft = turn;
                left = speaker;
            }
            if (360 - turn < toRight) {
                toRight = 360 - turn;
                right = speaker;
            }
        }
        between(left, right, toLeft / (toLeft + toRight), gains);
    }

    private static void between(int first, int second, double share, float[] gains) {
        gains[first] = (float) Math.sin((1 - share) * Math.PI / 2);
        gains[second] = (float) Math.sin(share * Math.PI / 2);
    }

    /** Adds sound to other sound. Mono reaches every channel at unit gain, and a mix down to mono is the mean. */
    public static void mix(
            Kernels kernels,
            float[][] in,
            int inChannels,
            float[][] out,
            int outChannels,
            int frames,
            float gain,
            float slope) {
        if (inChannels == outChannels) {
            for (int channel = 0; channel < inChannels; channel++) {
                kernels.mix(in[channel], out[channel], frames, gain, slope);
            }
            return;
        }
        float[][] matrix = MATRICES[inChannels - 1][outChannels - 1];
        for (int from = 0; from < inChannels; from++) {
            for (int to = 0; to < outChannels; to++) {
                float share = matrix[from][to];
                if (share != 0) {
                    kernels.mix(in[from], out[to], frames, gain * share, slope * share);
                }
            }
        }
    }

    /** Silences the frames from {@code start} up to {@code end}. */
    public static void clear(float[][] audio, int channels, int start, int end) {
        for (int channel = 0; channel < channels && start < end; channel++) {
            Arrays.fill(audio[channel], start, end, 0);
        }
    }

    /** Moves some frames later, and puts silence before them. */
    public static void postpone(float[][] audio, int channels, int frames, int by) {
        for (int channel = 0; channel < channels && by > 0; channel++) {
            System.arraycopy(audio[channel], 0, audio[channel], by, frames);
            Arrays.fill(audio[channel], 0, by, 0);
        }
    }
}
