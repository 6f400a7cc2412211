package dev.bellows.audio.engine.effects;

import dev.bellows.audio.engine.dsp.Biquad;
import dev.bellows.audio.engine.dsp.BiquadShape;
import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.EffectSetup;
import dev.bellows.audio.engine.dsp.Parameter;
import dev.bellows.audio.engine.kernel.Kernels;

/** A low shelf, two peaks and a high shelf in series. */
final class Equalizer implements Effect {
    private record Band(Biquad filter, BiquadShape shape, Glide frequency, Glide q, Glide gain) {}

    private final Settings settings = new Settings();
    private final Band[] bands;

    Equalizer(EffectSetup setup) {
        bands = new Band[] {
            band(setup, 1, BiquadShape.LOW_SHELF),
            band(setup, 2, BiquadShape.PEAKING_EQ),
            band(setup, 3, BiquadShape.PEAKING_EQ),
            band(setup, 4, BiquadShape.HIGH_SHELF)
        };
    }

    private Band band(EffectSetup setup, int number, BiquadShape shape) {
        Parameter q = shape == BiquadShape.PEAKING_EQ ? setup.parameter("qfactor" + number) : () -> 1;
        return new Band(
                new Biquad(setup.sampleRate(), setup.channels()),
                shape,
                settings.within(setup, "fc" + number, 1, setup.sampleRate()),
                settings.add(new Glide(setup.sampleRate()), () -> q.within(0.01, 100)),
                settings.within(setup, "gain" + number, -60, 60));
    }

    @Override
    public void process(float[][] audio, int frames) {
        process(Kernels.SCALAR, audio, frames);
    }

    @Override
    public void process(Kernels kernels, float[][] audio, int frames) {
        settings.aim();
        for (Band band : bands) {
            band.filter()
                    .tune(
                            band.shape(),
                            band.frequency().after(frames),
                            band.q().after(frames),
                            band.gain().after(frames));
            band.filter().process(kernels, audio, frames);
        }
    }

    @Override
    public void reset() {
        settings.reset();
        for (Band band : bands) {
            band.filter().reset();
        }
    }
}
