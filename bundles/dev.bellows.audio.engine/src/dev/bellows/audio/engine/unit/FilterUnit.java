package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.dsp.PluginGuard;
import dev.bellows.audio.engine.kernel.Kernels;
import dev.bellows.audio.engine.plan.FilterStep;

/** Runs an effect: blends it with the dry sound, plays out its tail, and mutes it if it runs away. */
final class FilterUnit extends Unit {
    /** A tail has ended below this, which is 90 dB under full scale. */
    private static final float QUIET = 3.2e-5f;

    /** Long enough that a low note is not taken for silence as it crosses zero. */
    private static final double SHORTEST_QUIET_SECONDS = 0.002;

    /** A tail that does not die away is faded out after this long. */
    private static final int LONGEST_TAIL_SECONDS = 30;

    private final FilterStep step;
    private final Unit input;
    private final Controls controls;
    private final Effect effect;
    private final Ramp wet;
    private final Ramp dry;
    private final long quietToEnd;
    private final long longestTail;
    private long quiet;
    private long tail;
    private boolean muted;

    FilterUnit(FilterStep step, Unit input, Controls controls, int sampleRate) {
        super(step.node(), step.effect().channels(input.channels), input);
        this.step = step;
        this.input = input;
        this.controls = controls;
        effect = step.effect().create(new StepSetup(step.parameters(), step.texts(), controls, sampleRate, channels));
        wet = new Ramp(sampleRate);
        dry = new Ramp(sampleRate);
        quietToEnd = Math.round((effect.longestDelaySeconds() + SHORTEST_QUIET_SECONDS) * sampleRate);
        longestTail = (long) LONGEST_TAIL_SECONDS * sampleRate;
    }

    private double gain() {
        return step.gain() * controls.get(step.volumePort(), 1);
    }

    private void aim() {
        double gain = tail > longestTail ? 0 : gain();
        double share = Math.clamp(controls.get(step.wet()), 0, 1);
        wet.aim(gain * share);
        dry.aim(gain * (1 - share));
    }

    @Override
    void begin(RenderContext context, long seed) {
        quiet = 0;
        tail = 0;
        muted = false;
        effect.reset();
        aim();
        wet.jump(wet.target());
        dry.jump(dry.target());
        input.start(context, seed);
    }

    @Override
    int render(RenderContext context, float[][] out, int frames) {
        Kernels kernels = context.kernels();
        int sounding = input.pull(context, out, frames);
        if (input.channels != channels) {
            spread(context, out, frames);
        }
        aim();
        if (dry.restsAt(0)) {
            process(context, out, frames);
        } else {
            float[][] original = context.borrow();
            for (int channel = 0; channel < channels; channel++) {
                System.arraycopy(out[channel], 0, original[channel], 0, frames);
            }
            process(context, out, frames);
            dry.mix(kernels, original, channels, out, channels, frames);
            context.giveBack();
        }
        if (sounding < frames) {
            return withTail(out, sounding, frames);
        }
        tail = 0;
        quiet = 0;
        return frames;
    }

    private void spread(RenderContext context, float[][] audio, int frames) {
        float[][] narrow = context.borrow();
        for (int channel = 0; channel < input.channels; channel++) {
            System.arraycopy(audio[channel], 0, narrow[channel], 0, frames);
        }
        Speakers.clear(audio, channels, 0, frames);
        Speakers.mix(context.kernels(), narrow, input.channels, audio, channels, frames, 1, 0);
        context.giveBack();
    }

    private void process(RenderContext context, float[][] audio, int frames) {
        if (!muted) {
            effect.process(context.kernels(), audio, frames);
            PluginGuard failure = effect.failure();
            if (failure != null) {
                muted = true;
                context.faults().report(node, Fault.Kind.PLUGIN_MUTED, failure);
            } else if (!(context.peak(audio, channels, frames) < Fault.RUNAWAY)) {
                muted = true;
                context.faults().report(node, Fault.Kind.RUNAWAY);
            }
        }
        if (muted) {
            Speakers.clear(audio, channels, 0, frames);
        }
        wet.scale(context.kernels(), audio, channels, frames);
    }

    /** How much of a block in which, or before which, the input ended is still sound. */
    private int withTail(float[][] audio, int inputFrames, int frames) {
        int loudUntil = inputFrames;
        for (int channel = 0; channel < channels; channel++) {
            for (int i = frames; i > loudUntil; i--) {
                if (Math.abs(audio[channel][i - 1]) > QUIET) {
                    loudUntil = i;
                }
            }
        }
        tail += frames - inputFrames;
        quiet = loudUntil > 0 ? frames - loudUntil : quiet + frames;
        return quiet >= quietToEnd ? loudUntil : frames;
    }

    @Override
    double volume() {
        return super.volume() * Math.abs(gain());
    }
}
