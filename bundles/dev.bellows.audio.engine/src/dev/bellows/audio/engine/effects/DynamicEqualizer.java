package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Biquad;
import dev.bellows.audio.engine.dsp.BiquadShape;
import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;
import dev.bellows.audio.engine.kernel.Kernels;

/** Splits off one part of the spectrum, compresses it by its own level and puts it back. */
final class DynamicEqualizer implements Effect {
    private final int sampleRate;
    private final int channels;
    private final BiquadShape shape;
    private final Parameter frequency;
    private final Parameter q;
    private final GainReduction reduction;
    private final Biquad bandPass;
    private final OnePoles shelves;
    private final Glide shelfTuning;
    private final float[][] part;

    DynamicEqualizer(EffectSetup setup) {
        sampleRate = setup.sampleRate();
        channels = setup.channels();
        shape = BiquadShape.named(setup.text("filterType"));
        frequency = setup.parameter("fc");
        q = setup.parameter("Q");
        reduction = new GainReduction(setup, setup.parameter("ratio"), () -> 0);
        bandPass = new Biquad(sampleRate, channels);
        shelves = new OnePoles(channels);
        shelfTuning = new Glide(sampleRate);
        part = new float[channels][MAX_FRAMES];
    }

    @Override
    public void process(float[][] audio, int frames) {
        if (shape == BiquadShape.LOW_SHELF || shape == BiquadShape.HIGH_SHELF) {
            splitShelf(audio, frames);
        } else {
            splitBand(audio, frames);
        }
        reduction.tune();
        for (int frame = 0; frame < frames; frame++) {
            float removed = (float) (1 - reduction.next(Levels.peak(part, channels, frame)));
            for (int channel = 0; channel < channels; channel++) {
                audio[channel][frame] -= removed * part[channel][frame];
            }
        }
    }

    private void splitBand(float[][] audio, int frames) {
        for (int channel = 0; channel < channels; channel++) {
            System.arraycopy(audio[channel], 0, part[channel], 0, frames);
        }
        bandPass.tune(BiquadShape.BAND_PASS, frequency.get(), q.get(), 0);
        bandPass.process(Kernels.SCALAR, part, frames);
    }

    /** Only a first-order split adds up again without a notch. */
    private void splitShelf(float[][] audio, int frames) {
        shelfTuning.aim(OnePoles.tuning(frequency.get(), sampleRate));
        for (int frame = 0; frame < frames; frame++) {
            double tuning = shelfTuning.next();
            for (int channel = 0; channel < channels; channel++) {
                float low = (float) shelves.lowPass(channel, audio[channel][frame], tuning);
                part[channel][frame] = shape == BiquadShape.LOW_SHELF ? low : audio[channel][frame] - low;
            }
        }
    }

    @Override
    public void reset() {
        reduction.reset();
        bandPass.reset();
        shelves.clear();
        shelfTuning.reset();
    }
}
