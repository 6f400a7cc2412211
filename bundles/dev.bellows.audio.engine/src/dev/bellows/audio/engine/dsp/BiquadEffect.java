package dev.bellows.audio.engine.dsp;

import dev.bellows.audio.engine.kernel.Kernels;

/** The Biquad effect. */
public final class BiquadEffect implements Effect {
    private final Biquad filter;
    private final BiquadShape shape;
    private final Parameter frequency;
    private final Parameter q;
    private final Parameter gain;

    public BiquadEffect(EffectSetup setup) {
        filter = new Biquad(setup.sampleRate(), setup.channels());
        shape = BiquadShape.named(setup.text("biquadType"));
        frequency = setup.parameter("fc");
        q = setup.parameter("Q");
        gain = setup.parameter("gain");
    }

    @Override
    public void process(float[][] audio, int frames) {
        process(Kernels.SCALAR, audio, frames);
    }

    @Override
    public void process(Kernels kernels, float[][] audio, int frames) {
        filter.tune(shape, frequency.get(), q.get(), gain.get());
        filter.process(kernels, audio, frames);
    }

    @Override
    public void reset() {
        filter.reset();
    }
}
