package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.Step;

/** Gives the sound that was offered to its chain. */
final class IntakeUnit extends Unit {
    private float[][] offered = {};
    private int sounding;

    IntakeUnit(Step.Intake step, int channels) {
        super(step.node(), channels);
    }

    void offer(float[][] audio, int frames) {
        offered = audio;
        sounding = frames;
    }

    @Override
    void begin(RenderContext context, long seed) {}

    @Override
    int render(RenderContext context, float[][] out, int frames) {
        for (int channel = 0; channel < channels; channel++) {
            System.arraycopy(offered[channel], 0, out[channel], 0, sounding);
        }
        return sounding;
    }

    @Override
    double volume() {
        return 1;
    }
}
