package dev.bellows.audio.engine.analysis;

/** Peak and momentary loudness of stereo sound at 48 kHz, the loudness as ITU-R BS.1770 defines it. */
public final class Loudness {
    /** The frames that momentary loudness is taken over: 400 ms. Earlier frames only let the filters settle. */
    public static final int WINDOW = 19_200;

    /** The two stages of K-weighting, each as b0, b1, b2, a1, a2. */
    private static final double[][] WEIGHTING = {
        {1.53512485958697, -2.69169618940638, 1.19839281085285, -1.69065929318241, 0.73248077421585},
        {1, -2, 1, -1.99004745483398, 0.99007225036621}
    };

    private Loudness() {}

    /** In dBFS; negative infinity for silence. */
    public static double peak(float[][] channels) {
        float highest = 0;
        for (float[] channel : channels) {
            for (float sample : channel) {
                highest = Math.max(highest, Math.abs(sample));
            }
        }
        return 20 * Math.log10(highest);
    }

    /** In LUFS, of the last {@link #WINDOW} frames; negative infinity for silence. */
    public static double momentary(float[][] channels) {
        double energy = 0;
        for (float[] channel : channels) {
            double[][] state = new double[WEIGHTING.length][2];
            for (int i = 0; i < channel.length; i++) {
                double value = channel[i];
                for (int stage = 0; stage < WEIGHTING.length; stage++) {
                    value = filter(WEIGHTING[stage], state[stage], value);
                }
                energy += i >= channel.length - WINDOW ? value * value : 0;
            }
        }
        return -0.691 + 10 * Math.log10(energy / WINDOW);
    }

    private static double filter(double[] coefficients, double[] state, double input) {
        double output = coefficients[0] * input + state[0];
        state[0] = coefficients[1] * input - coefficients[3] * output + state[1];
        state[1] = coefficients[2] * input - coefficients[4] * output;
        return output;
    }
}
