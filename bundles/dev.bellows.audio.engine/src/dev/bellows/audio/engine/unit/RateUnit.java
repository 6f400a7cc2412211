package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.kernel.Kernels;
import dev.bellows.audio.engine.plan.Step;

/** Runs its input at another sample rate. */
final class RateUnit extends Unit implements Resampler.Frames {
    private final Resampler resampler;
    private final float[][] window;
    private final long step;
    private long unread;

    RateUnit(Step.Rate rate, Unit input, int sampleRate) {
        super(rate.node(), input.channels, input);
        resampler = new Resampler(rate.resampling(), channels);
        window = Resampler.newWindow(channels);
        step = Resampler.step((double) rate.sampleRate() / sampleRate);
    }

    @Override
    void begin(RenderContext context, long seed) {
        resampler.reset();
        unread = Resampler.UNBOUNDED;
        inputs[0].start(context, seed);
    }

    @Override
    int render(RenderContext context, float[][] out, int frames) {
        if (step == Kernels.ONE) {
            return inputs[0].pull(context, out, frames);
        }
        return resampler.render(context, this, window, channels, step, out, frames);
    }

    @Override
    public void read(RenderContext context, float[][] into, int offset, int count) {
        float[][] part = context.borrow();
        for (int done = 0; done < count; done += RenderContext.BLOCK) {
            int frames = Math.min(RenderContext.BLOCK, count - done);
            int sounding = inputs[0].pull(context, part, frames);
            if (sounding < frames) {
                unread = Math.min(unread, 0) - (frames - sounding);
            }
            for (int channel = 0; channel < channels; channel++) {
                System.arraycopy(part[channel], 0, into[channel], offset + done, frames);
            }
        }
        context.giveBack();
    }

    @Override
    public long unread() {
        return unread;
    }
}
