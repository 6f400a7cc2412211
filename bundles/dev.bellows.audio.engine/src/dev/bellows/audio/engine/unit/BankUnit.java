package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.BankStep;
import dev.bellows.audio.engine.sample.Sample;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Plays one sample of a bank. It has as many channels as its widest sample. */
final class BankUnit extends SourceUnit {
    private final BankStep step;
    private final SamplePicker picker;
    private final SampleCursor cursor;
    private final Resampler resampler;
    private @Nullable Sample sample;
    private int picked;
    private double gain;
    private double speed;

    BankUnit(BankStep step, Wiring wiring, int sampleRate) {
        super(step.node(), widest(step), step.envelope(), wiring.controls(), sampleRate);
        this.step = step;
        picker = new SamplePicker(step, wiring);
        cursor = new SampleCursor(step.node(), step.loop());
        resampler = new Resampler(step.resampling(), channels);
    }

    private static int widest(BankStep step) {
        int channels = 1;
        for (List<BankStep.Entry> variant : step.samples().variants()) {
            for (BankStep.Entry entry : variant) {
                Sample sample = entry.sample();
                channels = Math.max(channels, sample == null ? 1 : sample.channels());
            }
        }
        return channels;
    }

    @Override
    long prepare(RenderContext context, long attack, long sustain, long release) {
        gain = Math.pow(10, vary(step.volume()) / 20);
        speed = Math.pow(2, vary(step.pitch()) / 12) / sampleRate;
        List<BankStep.Entry> entries = picker.entries();
        picked = picker.pick(entries, dice);
        Sample next = picked < 0 ? null : entries.get(picked).sample();
        sample = next;
        if (next == null) {
            if (step.samples().selection() == BankStep.Selection.CUSTOM_SIGNAL_INDEX) {
                context.faults().report(node, Fault.Kind.NO_SAMPLE);
            }
            return 0;
        }
        double offset = Math.clamp(controls.get(step.offset()), 0, 1e9) * next.sampleRate() / 1000;
        if (step.randomOffset()) {
            offset += dice.share() * Math.max(0, next.frames() - 1 - offset);
        }
        cursor.open(next, Math.round(offset));
        resampler.reset();
        return sustain > 0 ? attack + sustain + release : NO_END;
    }

    private double vary(BankStep.Varied varied) {
        return Math.clamp(varied.value() + dice.swing() * controls.get(varied.variance()), -120, 120);
    }

    private long resamplerStep(Sample playing) {
        return Resampler.step(
                speed * playing.sampleRate() * controls.get(step.pitch().factorPort(), 1));
    }

    @Override
    double wantedGain() {
        return sample == null ? 0 : gain * controls.get(step.volume().factorPort(), 1);
    }

    @Override
    boolean isReady(RenderContext context) {
        return sample == null || cursor.isReady(context);
    }

    @Override
    long remaining() {
        Sample playing = sample;
        return playing == null || cursor.loopsForever() ? NO_END : resampler.remaining(cursor, resamplerStep(playing));
    }

    @Override
    int generate(RenderContext context, float[][] out, int frames) {
        Sample playing = sample;
        if (playing == null) {
            return 0;
        }
        int own = playing.channels();
        float[][] target = own == channels ? out : context.borrow();
        int sounding = resampler.render(context, cursor, context.window(), own, resamplerStep(playing), target, frames);
        if (own != channels) {
            Speakers.clear(out, channels, 0, frames);
            Speakers.mix(context.kernels(), target, own, out, channels, frames, 1, 0);
            context.giveBack();
        }
        return sounding;
    }

    @Override
    void release() {
        if (step.loop().playsOut() && step.loop().repeats() > 0 && hasBegun()) {
            cursor.leaveLoop();
        } else {
            super.release();
        }
    }

    /** A sample whose pitch is held near zero never gets to its end either. */
    @Override
    boolean isEndless() {
        return super.isEndless()
                && (cursor.loopsForever() || controls.get(step.pitch().factorPort(), 1) < 0.01);
    }

    @Override
    void resume(RenderContext context, long seed, Unit earlier) {
        BankUnit bank = (BankUnit) earlier;
        Sample playing = bank.sample;
        List<BankStep.Entry> entries = picker.entries();
        for (int i = 0; i < entries.size() && playing != null; i++) {
            if (entries.get(i).sample() == playing) {
                sample = playing;
                picked = i;
                picker.remember(i);
                cursor.open(playing, 0);
                cursor.follow(bank.cursor);
                resampler.copy(bank.resampler);
                super.resume(context, seed, earlier);
                return;
            }
        }
    }
}
