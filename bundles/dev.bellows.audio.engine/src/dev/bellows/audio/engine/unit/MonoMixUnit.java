package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.kernel.Kernels;
import dev.bellows.audio.engine.plan.Step;

/** An AuxOut's blend between its sound and the mono mix of it. */
final class MonoMixUnit extends Unit {
    private final Step.MonoMix step;
    private final Controls controls;
    private final Ramp amount;

    MonoMixUnit(Step.MonoMix step, Unit input, Controls controls, int sampleRate) {
        super(step.node(), input.channels, input);
        this.step = step;
        this.controls = controls;
        amount = new Ramp(sampleRate);
    }

    private double wanted() {
        return Math.clamp(controls.get(step.port(), step.amount()), 0, 1);
    }

    @Override
    void begin(RenderContext context, long seed) {
        amount.jump(wanted());
        inputs[0].start(context, seed);
    }

    @Override
    int render(RenderContext context, float[][] out, int frames) {
        int sounding = inputs[0].pull(context, out, frames);
        amount.aim(wanted());
        if (channels == 1 || amount.restsAt(0)) {
            return sounding;
        }
        Kernels kernels = context.kernels();
        float start = amount.value();
        float slope = amount.advance(frames);
        float[][] mono = context.borrow();
        Speakers.clear(mono, 1, 0, frames);
        Speakers.mix(kernels, out, channels, mono, 1, frames, start, slope);
        for (int channel = 0; channel < channels; channel++) {
            kernels.scale(out[channel], out[channel], frames, 1 - start, -slope);
            kernels.mix(mono[0], out[channel], frames, 1, 0);
        }
        context.giveBack();
        return sounding;
    }
}
