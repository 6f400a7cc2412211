package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;

/** A low-pass or high-pass of 6 dB an octave. */
final class OnePoleFilter implements Effect {
    private final int sampleRate;
    private final int channels;
    private final boolean highPass;
    private final Parameter frequency;
    private final Glide tuning;
    private final OnePoles filters;

    OnePoleFilter(EffectSetup setup) {
        sampleRate = setup.sampleRate();
        channels = setup.channels();
        highPass = setup.text("filterType").equals("HighPass");
        frequency = setup.parameter("frequency");
        tuning = new Glide(sampleRate);
        filters = new OnePoles(channels);
    }

    @Override
    public void process(float[][] audio, int frames) {
        tuning.aim(OnePoles.tuning(frequency.get(), sampleRate));
        for (int frame = 0; frame < frames; frame++) {
            double now = tuning.next();
            for (int channel = 0; channel < channels; channel++) {
                double sample = audio[channel][frame];
                double low = filters.lowPass(channel, sample, now);
                audio[channel][frame] = (float) (highPass ? sample - low : low);
            }
        }
    }

    @Override
    public void reset() {
        tuning.reset();
        filters.clear();
    }
}
