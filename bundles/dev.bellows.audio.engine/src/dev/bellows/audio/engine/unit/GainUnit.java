package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.Step;

/** A volume. */
final class GainUnit extends Unit {
    private final Step.Gain step;
    private final Unit input;
    private final Controls controls;
    private final Ramp gain;

    GainUnit(Step.Gain step, Unit input, Controls controls, int sampleRate) {
        super(step.node(), input.channels, input);
        this.step = step;
        this.input = input;
        this.controls = controls;
        gain = new Ramp(sampleRate);
    }

    private double wanted() {
        return step.gain() * controls.get(step.port(), step.withoutSignal());
    }

    @Override
    void begin(RenderContext context, long seed) {
        gain.jump(wanted());
        input.start(context, seed);
    }

    @Override
    int render(RenderContext context, float[][] out, int frames) {
        int sounding = input.pull(context, out, frames);
        gain.aim(wanted());
        gain.scale(context.kernels(), out, channels, frames);
        return sounding;
    }

    @Override
    double volume() {
        return super.volume() * Math.abs(gain.target());
    }
}
