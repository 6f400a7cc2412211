package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;

/** The mean of the sound and a copy whose delay a sine sweeps. */
final class Flanger implements Effect {
    private static final double LONGEST_MILLIS = 20;
    private static final double MOST_FEEDBACK = 0.99;

    private final int sampleRate;
    private final Parameter frequency;
    private final Sweep sweep;
    private final Settings settings = new Settings();
    private final Glide delay;
    private final Glide feedback;
    private final Glide depth;
    private final Glide damping;
    private final Glide spread;
    private final DelayLine[] lines;
    private final OnePoles dampers;

    Flanger(EffectSetup setup) {
        sampleRate = setup.sampleRate();
        frequency = setup.parameter("frequency");
        sweep = new Sweep(sampleRate);
        delay = settings.delay(setup, "delayTime", LONGEST_MILLIS);
        feedback = settings.within(setup, "feedback", -MOST_FEEDBACK, MOST_FEEDBACK);
        depth = settings.within(setup, "depth", 0, 1);
        Parameter cutoff = setup.parameter("damping");
        damping = settings.add(new Glide(sampleRate), () -> OnePoles.tuning(cutoff.get(), sampleRate));
        spread = settings.within(setup, "spread", 0, 1);
        lines = DelayLine.several(setup.channels(), 2 * LONGEST_MILLIS * sampleRate / 1000);
        dampers = new OnePoles(lines.length);
    }

    @Override
    public void process(float[][] audio, int frames) {
        settings.aim();
        sweep.tune(frequency.within(0, 100));
        for (int frame = 0; frame < frames; frame++) {
            double phase = sweep.next();
            double middle = delay.next();
            double swing = middle * depth.next();
            double returned = feedback.next();
            double tuning = damping.next();
            double offset = spread.next();
            for (int channel = 0; channel < lines.length; channel++) {
                double angle = 2 * Math.PI * (phase + Sweep.lead(offset, channel, lines.length));
                double copy = lines[channel].read(Math.max(middle + swing * Math.sin(angle), 1));
                double sample = audio[channel][frame];
                lines[channel].write(sample + returned * dampers.lowPass(channel, copy, tuning));
                audio[channel][frame] = (float) ((sample + copy) / 2);
            }
        }
    }

    @Override
    public void reset() {
        settings.reset();
        sweep.reset();
        DelayLine.clear(lines);
        dampers.clear();
    }

    @Override
    public double longestDelaySeconds() {
        return 2 * LONGEST_MILLIS / 1000;
    }
}
