package dev.bellows.audio.engine.dsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.audio.engine.Heard;
import dev.bellows.audio.engine.kernel.Kernels;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BiquadTest {
    private static final int RATE = Heard.RATE;

    /** The analogue prototype's gain, at a frequency in units of the warped cutoff. */
    private static double prototype(BiquadShape shape, double w, double q, double decibels) {
        double v = Math.pow(10, Math.abs(decibels) / 20);
        double poles = Math.hypot(1 - w * w, w / q);
        double butterworth = Math.hypot(1 - w * w, Math.sqrt(2) * w);
        double sign = Math.signum(decibels);
        return switch (shape) {
            case LOW_PASS -> 1 / poles;
            case HIGH_PASS -> w * w / poles;
            case BAND_PASS -> w / q / poles;
            case NOTCH -> Math.abs(1 - w * w) / poles;
            case ALL_PASS -> 1;
            case PEAKING_EQ -> Math.pow(Math.hypot(1 - w * w, v * w / q) / poles, sign);
            case LOW_SHELF -> Math.pow(Math.hypot(v - w * w, Math.sqrt(2 * v) * w) / butterworth, sign);
            case HIGH_SHELF -> Math.pow(Math.hypot(1 - v * w * w, Math.sqrt(2 * v) * w) / butterworth, sign);
        };
    }

    private static double measured(Biquad filter, double hertz) {
        float[][] audio = new float[1][RATE];
        IntStream.range(0, RATE)
                .forEach(i -> audio[0][i] = (float) Heard.sine(hertz, RATE).applyAsDouble(i));
        filter.reset();
        filter.process(Kernels.SCALAR, audio, RATE);
        return new Heard(audio, List.of()).between(0.5, 1).amplitudeAt(hertz);
    }

    @ParameterizedTest
    @EnumSource(BiquadShape.class)
    void theMeasuredResponseIsThatOfTheFormula(BiquadShape shape) {
        for (double[] tuning : new double[][] {{1000, 2, 9}, {20, 0.707, -12}, {12_000, 0.3, -6}}) {
            Biquad filter = new Biquad(RATE, 1);
            filter.tune(shape, tuning[0], tuning[1], tuning[2]);
            for (double hertz : new double[] {30, 1000, 1500, 15_000}) {
                double w = Math.tan(Math.PI * hertz / RATE) / Math.tan(Math.PI * tuning[0] / RATE);
                double expected = prototype(shape, w, tuning[1], tuning[2]);
                assertEquals(expected, measured(filter, hertz), 5e-4, shape + " at " + hertz);
                assertEquals(expected, filter.response(hertz), 1e-9);
            }
        }
    }
}
