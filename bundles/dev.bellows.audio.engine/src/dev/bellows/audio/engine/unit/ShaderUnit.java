package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.kernel.Kernels;
import dev.bellows.audio.engine.plan.Attenuation;
import dev.bellows.audio.engine.plan.Muffling;
import dev.bellows.audio.engine.plan.ShaderStep;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** Places a sound: muffles it, then spreads it over the output by one gain for each pair of channels. */
final class ShaderUnit extends Unit {
    /** A gain below this, 80 dB down, is out of earshot. */
    private static final double AUDIBLE = 1e-4;

    private final ShaderStep step;
    private final Unit input;
    private final Controls controls;
    private final Bearing bearing;
    private final @Nullable Muffler muffler;
    private final @Nullable EarDelay earDelay;
    private final Ramp[] gains;
    private final float[] pan;
    private int bearingRevision;
    private double azimuthSignal;
    private double factorSignal;
    private double attenuation;
    private double muffledOffAxis;
    private boolean onHeadphones;

    ShaderUnit(ShaderStep step, Unit input, Wiring wiring, int sampleRate) {
        super(step.node(), wiring.outputChannels(), input);
        this.step = step;
        this.input = input;
        controls = wiring.controls();
        bearing = wiring.bearing();
        Muffling muffling = step.muffling();
        muffler = muffling == null ? null : new Muffler(muffling, sampleRate, input.channels);
        earDelay = step.interauralDelay() && channels == 2 ? new EarDelay(sampleRate) : null;
        gains = new Ramp[input.channels * channels];
        Arrays.setAll(gains, _ -> new Ramp(sampleRate));
        pan = new float[channels];
    }

    @Override
    void begin(RenderContext context, long seed) {
        onHeadphones = false;
        if (muffler != null) {
            muffler.reset();
        }
        follow(true);
        for (Ramp gain : gains) {
            gain.jump(gain.target());
        }
        input.start(context, seed);
    }

    private void follow(boolean starting) {
        boolean moved = starting || bearingRevision != bearing.revision();
        bearingRevision = bearing.revision();
        double azimuth = controls.get(step.azimuthPort(), Double.NaN);
        double factor = controls.get(step.spatialFactor().port(), Double.NaN);
        if (moved || Double.compare(azimuth, azimuthSignal) != 0 || Double.compare(factor, factorSignal) != 0) {
            azimuthSignal = azimuth;
            factorSignal = factor;
            place();
        }
        Muffler filters = muffler;
        Muffling muffling = step.muffling();
        if (filters != null && muffling != null) {
            if (starting || (moved && muffling.dynamic())) {
                filters.place(bearing.distance());
                muffledOffAxis = bearing.offAxis();
            }
            filters.steer(
                    muffledOffAxis,
                    controls.get(muffling.directivity().port(), 0),
                    controls.get(muffling.rolloffPort(), 0),
                    controls.get(muffling.cutoffPort(), 0));
        }
    }

    private void place() {
        double distance = bearing.distance();
        double azimuth = Double.isNaN(azimuthSignal) ? bearing.azimuth() : azimuthSignal;
        double factor = Double.isNaN(factorSignal) ? step.spatialFactor().at(distance, azimuth) : factorSignal;
        factor = Math.clamp(factor, 0, 1);
        if (step.reversed()) {
            azimuth = -azimuth;
        }
        Attenuation curve = step.attenuation();
        attenuation = curve == null ? 1 : curve.gainAt(distance, bearing.offAxis());
        Speakers.pan(azimuth, channels, pan);
        for (int from = 0; from < input.channels; from++) {
            for (int to = 0; to < channels; to++) {
                double unpanned = Speakers.share(input.channels, from, channels, to);
                double panned = pan[to] / input.channels;
                gains[from * channels + to].aim(attenuation * (unpanned * (1 - factor) + panned * factor));
            }
        }
        if (earDelay != null) {
            earDelay.aim(azimuth, factor);
        }
    }

    @Override
    int render(RenderContext context, float[][] out, int frames) {
        int sounding = input.pull(context, out, frames);
        follow(false);
        Kernels kernels = context.kernels();
        Muffler filters = muffler;
        if (filters != null) {
            filters.process(kernels, out, frames);
        }
        if (input.channels == 1) {
            // The first channel is the input, so it is written last.
            for (int to = channels - 1; to >= 0; to--) {
                kernels.scale(out[0], out[to], frames, gains[to].value(), gains[to].advance(frames));
            }
        } else {
            spread(context, out, frames);
        }
        delayFarEar(out, frames);
        return sounding;
    }

    private void spread(RenderContext context, float[][] audio, int frames) {
        float[][] in = context.borrow();
        for (int from = 0; from < input.channels; from++) {
            System.arraycopy(audio[from], 0, in[from], 0, frames);
        }
        Speakers.clear(audio, channels, 0, frames);
        for (int i = 0; i < gains.length; i++) {
            Ramp gain = gains[i];
            if (!gain.restsAt(0)) {
                context.kernels()
                        .mix(in[i / channels], audio[i % channels], frames, gain.value(), gain.advance(frames));
            }
        }
        context.giveBack();
    }

    private void delayFarEar(float[][] audio, int frames) {
        EarDelay delay = earDelay;
        boolean wasOnHeadphones = onHeadphones;
        onHeadphones = delay != null && bearing.isOnHeadphones();
        if (delay != null && onHeadphones) {
            if (!wasOnHeadphones) {
                delay.reset();
            }
            delay.process(audio, frames);
        }
    }

    @Override
    boolean carries() {
        return attenuation >= AUDIBLE && super.carries();
    }

    @Override
    double volume() {
        return super.volume() * attenuation;
    }
}
