package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.Step;
import java.util.Arrays;

/** Sums its inputs. Over a source limit the quietest are muted; they play on unheard, so that they can come back. */
final class MixUnit extends Unit {
    private final Step.SourceLimit limit;
    private final boolean limited;
    private final Ramp[] gains;
    private final double[] volumes;

    /** @param heard over more channels than these it does not spread sound, which would add up when they are mixed down */
    MixUnit(Step.Mix step, Unit[] inputs, int sampleRate, int heard) {
        super(
                step.node(),
                step.channels() == 0 ? widest(inputs) : Math.min(step.channels(), Math.max(widest(inputs), heard)),
                inputs);
        limit = step.limit();
        limited = limit.most() < inputs.length;
        gains = new Ramp[inputs.length];
        Arrays.setAll(gains, _ -> new Ramp(sampleRate));
        volumes = new double[inputs.length];
    }

    @Override
    void begin(RenderContext context, long seed) {
        for (int i = 0; i < inputs.length; i++) {
            inputs[i].start(context, seed);
            gains[i].jump(1);
        }
        if (limited) {
            judge();
            for (int i = 0; i < inputs.length; i++) {
                gains[i].jump(gains[i].target());
                if (!limit.dynamic() && gains[i].restsAt(0)) {
                    inputs[i].cease();
                }
            }
        }
    }

    private void judge() {
        double power = 0;
        for (int i = 0; i < inputs.length; i++) {
            volumes[i] = inputs[i].isPlaying() ? inputs[i].volume() : 0;
            power += volumes[i] * volumes[i];
        }
        double keptPower = 0;
        for (int i = 0; i < inputs.length; i++) {
            keptPower += survives(i) ? volumes[i] * volumes[i] : 0;
        }
        double compensation = limit.compensated() && keptPower > 0 ? Math.sqrt(power / keptPower) : 1;
        for (int i = 0; i < inputs.length; i++) {
            gains[i].aim(survives(i) ? compensation : 0);
        }
    }

    private boolean survives(int input) {
        int louder = 0;
        for (int other = 0; other < volumes.length; other++) {
            if (volumes[other] > volumes[input] || (volumes[other] == volumes[input] && other < input)) {
                louder++;
            }
        }
        return louder < limit.most();
    }

    @Override
    int render(RenderContext context, float[][] out, int frames) {
        if (limited && limit.dynamic()) {
            judge();
        }
        Speakers.clear(out, channels, 0, frames);
        float[][] part = context.borrow();
        int sounding = 0;
        for (int i = 0; i < inputs.length; i++) {
            Unit input = inputs[i];
            if (input.isPlaying()) {
                sounding = Math.max(sounding, input.pull(context, part, frames));
                gains[i].mix(context.kernels(), part, input.channels, out, channels, frames);
            }
        }
        context.giveBack();
        return sounding;
    }

    @Override
    double volume() {
        double power = 0;
        for (int i = 0; i < inputs.length; i++) {
            double volume = inputs[i].isPlaying() ? inputs[i].volume() * gains[i].target() : 0;
            power += volume * volume;
        }
        return Math.sqrt(power);
    }
}
