package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.Step;
import java.util.Arrays;

/** A volume for each channel of a Bus. */
final class ChannelGainsUnit extends Unit {
    private final int[] ports;
    private final Controls controls;
    private final Ramp[] gains;

    ChannelGainsUnit(Step.ChannelGains step, Unit input, Controls controls, int sampleRate) {
        super(step.node(), input.channels, input);
        this.controls = controls;
        ports = new int[channels];
        gains = new Ramp[channels];
        Arrays.setAll(
                ports, channel -> channel < step.ports().size() ? step.ports().get(channel) : Step.UNWIRED);
        Arrays.setAll(gains, _ -> new Ramp(sampleRate));
    }

    @Override
    void begin(RenderContext context, long seed) {
        for (int channel = 0; channel < channels; channel++) {
            gains[channel].jump(controls.get(ports[channel], 1));
        }
        inputs[0].start(context, seed);
    }

    @Override
    int render(RenderContext context, float[][] out, int frames) {
        int sounding = inputs[0].pull(context, out, frames);
        for (int channel = 0; channel < channels; channel++) {
            Ramp gain = gains[channel];
            gain.aim(controls.get(ports[channel], 1));
            context.kernels().scale(out[channel], out[channel], frames, gain.value(), gain.advance(frames));
        }
        return sounding;
    }
}
