package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;
import java.util.Arrays;

/**
 * A low-pass of any slope: first-order shelves, spaced evenly in pitch from the cutoff to the top of hearing, each
 * dropping by its share of the slope.
 */
final class VariableRolloff implements Effect {
    private static final double TOP_HERTZ = 20_000;

    private final int sampleRate;
    private final int channels;
    private final Parameter cutoff;
    private final Parameter rolloff;
    private final Glide[] tunings;
    private final Glide shelf;
    private final OnePoles filters;

    VariableRolloff(EffectSetup setup) {
        sampleRate = setup.sampleRate();
        channels = setup.channels();
        cutoff = setup.parameter("fc");
        rolloff = setup.parameter("rolloff");
        tunings = new Glide[(int) setup.parameter("order").within(2, 3)];
        Arrays.setAll(tunings, _ -> new Glide(sampleRate));
        shelf = new Glide(sampleRate);
        filters = new OnePoles(channels * tunings.length);
    }

    @Override
    public void process(float[][] audio, int frames) {
        double lowest = cutoff.within(20, TOP_HERTZ);
        double spacing = Math.pow(TOP_HERTZ / lowest, 1.0 / tunings.length);
        for (int stage = 0; stage < tunings.length; stage++) {
            tunings[stage].aim(OnePoles.tuning(lowest * Math.pow(spacing, stage), sampleRate));
        }
        shelf.aim(Levels.gain(-rolloff.within(0, 60) * Math.log10(spacing)));
        for (int frame = 0; frame < frames; frame++) {
            double treble = shelf.next();
            for (int stage = 0; stage < tunings.length; stage++) {
                double tuning = tunings[stage].next();
                for (int channel = 0; channel < channels; channel++) {
                    double sample = audio[channel][frame];
                    double low = filters.lowPass(stage * channels + channel, sample, tuning);
                    audio[channel][frame] = (float) (low + treble * (sample - low));
                }
            }
        }
    }

    @Override
    public void reset() {
        for (Glide tuning : tunings) {
            tuning.reset();
        }
        shelf.reset();
        filters.clear();
    }
}
