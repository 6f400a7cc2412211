package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.dsp.Biquad;
import dev.bellows.audio.engine.dsp.BiquadShape;
import dev.bellows.audio.engine.kernel.Kernels;
import dev.bellows.audio.engine.plan.Muffling;
import dev.bellows.audio.engine.plan.Setting;
import dev.bellows.audio.engine.plan.Step;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** The filters of a Frequency node: a low-pass for distance, a shelf for facing away, a low-pass for its port. */
public final class Muffler {
    private static final double SHELF_HERTZ = 1000;

    /** What the shelf takes from a fully directional sound that faces away, in decibels. */
    private static final double SHELF_DEPTH = 20;

    /** The air's low-pass is tuned to be exact at the frequency that loses this many decibels. */
    private static final double MATCHED_LOSS = 6;

    private static final double LOWEST_CUTOFF = 20;

    private final Muffling settings;
    private final int sampleRate;
    private final Biquad[] distanceFilters;
    private final @Nullable Biquad shelf;
    private final @Nullable Biquad cutoff;

    /** A muffler that is tuned for no distance. */
    public Muffler(Muffling settings, int sampleRate, int channels) {
        this.settings = settings;
        this.sampleRate = sampleRate;
        int sections = switch (settings.model()) {
            case NONE -> 0;
            case LOW_PASS, AIR_ABSORPTION_LITE -> 1;
            case AIR_ABSORPTION -> 2;
        };
        distanceFilters = new Biquad[sections];
        Arrays.setAll(distanceFilters, _ -> new Biquad(sampleRate, channels));
        Setting directivity = settings.directivity();
        boolean shelved =
                directivity.value() > 0 || directivity.port() != Step.UNWIRED || settings.rolloffPort() != Step.UNWIRED;
        shelf = shelved ? new Biquad(sampleRate, channels) : null;
        cutoff = settings.cutoffPort() == Step.UNWIRED ? null : new Biquad(sampleRate, channels);
    }

    void reset() {
        for (Biquad filter : distanceFilters) {
            filter.reset();
        }
        if (shelf != null) {
            shelf.reset();
        }
        if (cutoff != null) {
            cutoff.reset();
        }
    }

    /** Tunes for a distance in metres. */
    public void place(double distance) {
        if (settings.model() == Muffling.Model.LOW_PASS) {
            Muffling.LowPass lowPass = settings.lowPass();
            distanceFilters[0].tune(BiquadShape.LOW_PASS, lowPass.cutoffAt(distance), lowPass.q(), 0);
        } else if (distanceFilters.length > 0) {
            // Critically damped sections in a row approach the bell-shaped response of air.
            double matched = AirAbsorption.frequencyLosing(MATCHED_LOSS, distance * settings.strength());
            double ratio = Math.sqrt(Math.pow(10, MATCHED_LOSS / 20 / distanceFilters.length) - 1);
            double corner = Math.atan(warp(matched) / ratio) * sampleRate / Math.PI;
            for (Biquad filter : distanceFilters) {
                filter.tune(BiquadShape.LOW_PASS, corner, 0.5, 0);
            }
        }
    }

    /** The digital filter's frequency scale, continued as a straight line where it would rise to infinity. */
    private double warp(double hertz) {
        double share = hertz / sampleRate;
        return share <= 0.3 ? Math.tan(Math.PI * share) : Math.tan(Math.PI * 0.3) * share / 0.3;
    }

    /** Tunes for an angle from the emitter's axis, in radians, and for the signals on the node's ports. */
    public void steer(double offAxis, double directivitySignal, double rolloffSignal, double cutoffSignal) {
        Biquad facing = shelf;
        if (facing != null) {
            double directivity = Math.clamp(settings.directivity().value() + directivitySignal, 0, 1);
            double depth = SHELF_DEPTH * directivity * offAxis / Math.PI + Math.clamp(rolloffSignal, 0, 60);
            facing.tune(BiquadShape.HIGH_SHELF, SHELF_HERTZ, 1, -depth);
        }
        if (cutoff != null) {
            cutoff.tune(BiquadShape.LOW_PASS, cutoffSignal < LOWEST_CUTOFF ? sampleRate : cutoffSignal, 0.7071, 0);
        }
    }

    /** The gain that the present tuning gives a frequency. */
    public double response(double hertz) {
        double gain = 1;
        for (Biquad filter : distanceFilters) {
            gain *= filter.response(hertz);
        }
        if (shelf != null) {
            gain *= shelf.response(hertz);
        }
        return cutoff != null ? cutoff.response(hertz) * gain : gain;
    }

    void process(Kernels kernels, float[][] audio, int frames) {
        for (Biquad filter : distanceFilters) {
            filter.process(kernels, audio, frames);
        }
        if (shelf != null) {
            shelf.process(kernels, audio, frames);
        }
        if (cutoff != null) {
            cutoff.process(kernels, audio, frames);
        }
    }
}
