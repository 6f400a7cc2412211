package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;

/** The Compressor, and the Limiter, which is one with an infinite ratio. */
final class Compressor implements Effect {
    private final int channels;
    private final GainReduction reduction;
    private final Parameter makeupGain;
    private final Glide makeup;
    private final boolean clips;

    private Compressor(EffectSetup setup, Parameter ratio) {
        channels = setup.channels();
        reduction = new GainReduction(setup, ratio, setup.parameter("kneeWidth"));
        makeupGain = setup.parameter("makeupGain");
        makeup = new Glide(setup.sampleRate());
        clips = setup.parameter("clip").get() != 0;
    }

    static Effect withRatio(EffectSetup setup) {
        return new Compressor(setup, setup.parameter("ratio"));
    }

    static Effect limiting(EffectSetup setup) {
        return new Compressor(setup, () -> Double.MAX_VALUE);
    }

    @Override
    public void process(float[][] audio, int frames) {
        reduction.tune();
        makeup.aim(Levels.gain(makeupGain.within(-60, 60)));
        for (int frame = 0; frame < frames; frame++) {
            Levels.scale(audio, channels, frame, reduction.next(Levels.peak(audio, channels, frame)) * makeup.next());
            for (int channel = 0; clips && channel < channels; channel++) {
                audio[channel][frame] = Math.clamp(audio[channel][frame], -1, 1);
            }
        }
    }

    @Override
    public void reset() {
        reduction.reset();
        makeup.reset();
    }
}
