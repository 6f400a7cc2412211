package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;

/** Multiplies by a triangle that starts at 1 and goes down to 0. */
final class Tremolo implements Effect {
    private final int channels;
    private final Parameter frequency;
    private final Parameter offset;
    private final Sweep sweep;
    private double startOffset;

    Tremolo(EffectSetup setup) {
        channels = setup.channels();
        frequency = setup.parameter("frequency");
        offset = setup.parameter("offset");
        sweep = new Sweep(setup.sampleRate());
    }

    @Override
    public void process(float[][] audio, int frames) {
        sweep.tune(frequency.within(0, 1000));
        for (int frame = 0; frame < frames; frame++) {
            double phase = sweep.next();
            for (int channel = 0; channel < channels; channel++) {
                audio[channel][frame] *= (float) Sweep.triangle(phase + Sweep.lead(startOffset, channel, channels));
            }
        }
    }

    @Override
    public void reset() {
        sweep.reset();
        startOffset = offset.within(0, 1);
    }
}
