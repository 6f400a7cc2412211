package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;
import java.util.Arrays;

/** The mean of the sound and its way through seven all-pass stages, which a triangle sweeps over three octaves. */
final class Phaser implements Effect {
    private static final int STAGES = 7;
    private static final double LOWEST_HERTZ = 200;
    private static final double SWEEP_RATIO = 8;
    private static final double WIDEST_STAGE_RATIO = 1.5;
    private static final double MOST_FEEDBACK = 0.99;

    private final int sampleRate;
    private final Parameter frequency;
    private final Parameter offset;
    private final Sweep sweep;
    private final Settings settings = new Settings();
    private final Glide feedback;
    private final Glide spread;
    private final OnePoles stages;
    private final double[] shifted;
    private double startOffset;

    Phaser(EffectSetup setup) {
        sampleRate = setup.sampleRate();
        frequency = setup.parameter("frequency");
        offset = setup.parameter("offset");
        sweep = new Sweep(sampleRate);
        feedback = settings.within(setup, "feedback", -MOST_FEEDBACK, MOST_FEEDBACK);
        spread = settings.within(setup, "spread", 0, 1);
        stages = new OnePoles(STAGES * setup.channels());
        shifted = new double[setup.channels()];
    }

    @Override
    public void process(float[][] audio, int frames) {
        settings.aim();
        sweep.tune(frequency.within(0, 100));
        for (int frame = 0; frame < frames; frame++) {
            double phase = sweep.next();
            double returned = feedback.next();
            double stageRatio = 1 + (WIDEST_STAGE_RATIO - 1) * spread.next();
            for (int channel = 0; channel < shifted.length; channel++) {
                double height = 1 - Sweep.triangle(phase + Sweep.lead(startOffset, channel, shifted.length));
                double warp = Math.PI * LOWEST_HERTZ * Math.pow(SWEEP_RATIO, height) / sampleRate;
                double sample = audio[channel][frame] + returned * shifted[channel];
                for (int stage = 0; stage < STAGES; stage++) {
                    sample = 2 * stages.lowPass(channel * STAGES + stage, sample, warp / (1 + warp)) - sample;
                    warp *= stageRatio;
                }
                shifted[channel] = Levels.flushed(sample);
                audio[channel][frame] = (float) ((audio[channel][frame] + sample) / 2);
            }
        }
    }

    @Override
    public void reset() {
        settings.reset();
        sweep.reset();
        stages.clear();
        Arrays.fill(shifted, 0);
        startOffset = offset.within(0, 1);
    }
}
