package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.BankStep;
import dev.bellows.audio.engine.plan.GeneratorStep;
import java.util.Arrays;

/** Synthesises a band-limited waveform or a noise, the same on every channel. Waveforms start upward from zero. */
final class GeneratorUnit extends SourceUnit {
    private static final double PULSE_WIDTH = 0.1;

    /** The corners of the first-order low-passes whose sum is pink: two octaves apart, from 5 Hz up. */
    private static final int PINK_POLES = 7;

    private static final double LOWEST_PINK_CORNER = 5;
    private static final double BROWNIAN_CORNER = 10;

    /** The standard deviation of pink and Brownian noise, which leaves room for their peaks. */
    private static final double NOISE_LEVEL = 0.22;

    private final GeneratorStep step;
    private final double[] poles;
    private final double[] weights;
    private final double[] memories;
    private double phase;

    GeneratorUnit(GeneratorStep step, Controls controls, int sampleRate) {
        super(step.node(), step.channels(), step.envelope(), controls, sampleRate);
        this.step = step;
        BandLimit.prepare();
        boolean pink = step.wave() == GeneratorStep.Wave.PINK_NOISE;
        poles = new double[pink ? PINK_POLES : 1];
        weights = new double[poles.length];
        memories = new double[poles.length];
        designNoise(pink ? LOWEST_PINK_CORNER : BROWNIAN_CORNER);
    }

    private void designNoise(double lowestCorner) {
        for (int i = 0; i < poles.length; i++) {
            poles[i] = Math.exp(-2 * Math.PI * lowestCorner * (1 << (2 * i)) / sampleRate);
            weights[i] = (1 - poles[i]) / (1 << i);
        }
        double variance = 0;
        for (int i = 0; i < poles.length; i++) {
            for (int j = 0; j < poles.length; j++) {
                variance += weights[i] * weights[j] / (1 - poles[i] * poles[j]) / 3;
            }
        }
        for (int i = 0; i < poles.length; i++) {
            weights[i] *= NOISE_LEVEL / Math.sqrt(variance);
        }
    }

    @Override
    long prepare(RenderContext context, long attack, long sustain, long release) {
        phase = 0;
        Arrays.fill(memories, 0);
        if (step.repeats() == BankStep.Loop.FOREVER) {
            return NO_END;
        }
        long time = frames(controls.get(step.time())) * (step.repeats() + 1);
        return Math.max(time, sustain > 0 ? attack + sustain : 0) + release;
    }

    @Override
    double wantedGain() {
        return step.gain() * controls.get(step.volumePort(), 1);
    }

    @Override
    int generate(RenderContext context, float[][] out, int frames) {
        float[] first = out[0];
        switch (step.wave()) {
            case SILENCE -> Arrays.fill(first, 0, frames, 0);
            case ONE -> Arrays.fill(first, 0, frames, 1);
            case WHITE_NOISE, PINK_NOISE, BROWNIAN_NOISE -> noise(first, frames);
            default -> tone(first, frames);
        }
        for (int channel = 1; channel < channels; channel++) {
            System.arraycopy(first, 0, out[channel], 0, frames);
        }
        return frames;
    }

    private void noise(float[] out, int frames) {
        boolean white = step.wave() == GeneratorStep.Wave.WHITE_NOISE;
        for (int i = 0; i < frames; i++) {
            double random = dice.swing();
            double coloured = 0;
            for (int pole = 0; pole < poles.length && !white; pole++) {
                memories[pole] = memories[pole] * poles[pole] + random * weights[pole];
                coloured += memories[pole];
            }
            out[i] = (float) (white ? random : coloured);
        }
    }

    private void tone(float[] out, int frames) {
        double increment = Math.max(1e-9, controls.get(step.frequency()) / sampleRate);
        if (increment >= 0.5) {
            Arrays.fill(out, 0, frames, 0);
            return;
        }
        for (int i = 0; i < frames; i++) {
            out[i] = (float) wave(1 / increment);
            phase = shifted(increment);
        }
    }

    private double wave(double period) {
        return switch (step.wave()) {
            case SAWTOOTH -> BandLimit.saw(shifted(0.5), period);
            case SQUARE -> pulse(0.5, period);
            case PULSE -> pulse(PULSE_WIDTH, period);
            case TRIANGLE -> {
                double sinceTrough = shifted(0.25);
                double rounding = BandLimit.corners(sinceTrough, period) - BandLimit.corners(shifted(0.75), period);
                yield 1 - 4 * Math.abs(sinceTrough - 0.5) + 8 / period * rounding;
            }
            default -> StrictMath.sin(2 * Math.PI * phase);
        };
    }

    /** High for a share of each cycle, with a peak of 1 and a mean of 0. */
    private double pulse(double width, double period) {
        return (BandLimit.saw(shifted(1 - width), period) - BandLimit.saw(phase, period)) / (2 * (1 - width));
    }

    private double shifted(double cycles) {
        double sum = phase + cycles;
        return sum >= 1 ? sum - 1 : sum;
    }

    @Override
    void resume(RenderContext context, long seed, Unit earlier) {
        phase = ((GeneratorUnit) earlier).phase;
        super.resume(context, seed, earlier);
    }
}
