package dev.bellows.audio.engine.dsp;

import dev.bellows.audio.engine.kernel.FilterSection;
import dev.bellows.audio.engine.kernel.Kernels;
import java.util.Arrays;

/**
 * A second-order filter for several channels that can be retuned at any time without a click. Its responses are those
 * of the earlevel.com biquad calculator, which the game's documentation cites: a cut mirrors the boost of the same
 * size, and shelves ignore Q.
 */
public final class Biquad {
    /** A change smaller than this share is made at once; a larger one glides over the next block. */
    private static final double SMALL_CHANGE = 0.02;

    private static final int GLIDE_FRAMES = 4;
    private static final float NEGLIGIBLE = 1e-20f;
    private static final double SHELF_DAMPING = Math.sqrt(2);
    private static final int WARP = 0;
    private static final int DAMPING = 1;
    private static final int DIRECT = 2;
    private static final int BAND = 3;
    private static final int LOW = 4;

    private final int sampleRate;
    private final FilterSection section = new FilterSection();
    private final float[] state;
    private final double[] present = new double[5];
    private final double[] target = {1, 1, 1, 0, 0};
    private BiquadShape shape = BiquadShape.LOW_PASS;
    private double frequency = Double.NaN;
    private double q;
    private double gainDb;
    private boolean retuned = true;
    private boolean fresh = true;

    public Biquad(int sampleRate, int channels) {
        this.sampleRate = sampleRate;
        this.state = new float[2 * channels];
    }

    /** Sets the response from the next block on. Costs nothing when nothing changed. */
    public void tune(BiquadShape shape, double frequency, double q, double gainDb) {
        if (shape == this.shape && frequency == this.frequency && q == this.q && gainDb == this.gainDb) {
            return;
        }
        this.shape = shape;
        this.frequency = frequency;
        this.q = q;
        this.gainDb = gainDb;
        design();
        retuned = true;
    }

    private void design() {
        double warp = Math.tan(Math.PI * Math.clamp(frequency / sampleRate, 1e-5, 0.49));
        double damping = 1 / Math.clamp(q, 0.01, 100);
        double gain = gainDb == 0 ? 1 : Math.pow(10, Math.clamp(gainDb, -120, 60) / 20);
        double root = Math.sqrt(gain);
        double shift = Math.min(root, 1);
        switch (shape) {
            case LOW_PASS -> aim(warp, damping, 0, 0, 1);
            case HIGH_PASS -> aim(warp, damping, 1, -damping, -1);
            case BAND_PASS -> aim(warp, damping, 0, damping, 0);
            case NOTCH -> aim(warp, damping, 1, -damping, 0);
            case ALL_PASS -> aim(warp, damping, 1, -2 * damping, 0);
            case PEAKING_EQ -> {
                double width = damping / Math.min(gain, 1);
                aim(warp, width, 1, width * (gain - 1), 0);
            }
            case LOW_SHELF -> aim(warp / shift, SHELF_DAMPING, 1, SHELF_DAMPING * (root - 1), gain - 1);
            case HIGH_SHELF -> aim(warp * shift, SHELF_DAMPING, gain, SHELF_DAMPING * (root - gain), 1 - gain);
        }
    }

    private void aim(double warp, double damping, double direct, double band, double low) {
        target[WARP] = warp;
        target[DAMPING] = damping;
        target[DIRECT] = direct;
        target[BAND] = band;
        target[LOW] = low;
    }

    /** The gain, as a factor, that the present tuning gives a sine of this frequency. */
    public double response(double hertz) {
        double w = Math.tan(Math.PI * Math.min(hertz / sampleRate, 0.499999)) / target[WARP];
        double real = 1 - w * w;
        double imaginary = target[DAMPING] * w;
        return Math.hypot(target[DIRECT] * real + target[LOW], target[DIRECT] * imaginary + target[BAND] * w)
                / Math.hypot(real, imaginary);
    }

    /** Forgets earlier sound; the next tuning applies without a glide. */
    public void reset() {
        Arrays.fill(state, 0);
        fresh = true;
        retuned = true;
    }

    /** Filters every channel in place. */
    public void process(Kernels kernels, float[][] audio, int frames) {
        if (retuned && !fresh && isLargeChange()) {
            glide(audio, frames);
        } else {
            if (retuned) {
                approach(1);
            }
            for (int at = 0; at < state.length; at += 2) {
                kernels.filter(section, state, at, audio[at / 2], frames);
            }
        }
        retuned = false;
        fresh = false;
        // Subnormal numbers are slow, and a decaying filter would stay among them.
        for (int i = 0; i < state.length; i++) {
            if (Math.abs(state[i]) < NEGLIGIBLE) {
                state[i] = 0;
            }
        }
    }

    private boolean isLargeChange() {
        for (int i = 0; i < target.length; i++) {
            if (Math.abs(target[i] - present[i]) > SMALL_CHANGE * (i <= DAMPING ? present[i] : 0.1)) {
                return true;
            }
        }
        return false;
    }

    private void glide(float[][] audio, int frames) {
        for (int start = 0; start < frames; start += GLIDE_FRAMES) {
            int end = Math.min(frames, start + GLIDE_FRAMES);
            approach((double) (end - start) / (frames - start));
            for (int at = 0; at < state.length; at += 2) {
                section.run(state, at, audio[at / 2], start, end);
            }
        }
    }

    private void approach(double share) {
        for (int i = 0; i < target.length; i++) {
            present[i] = target[i] + (present[i] - target[i]) * (1 - share);
        }
        section.tune(present[WARP], present[DAMPING], present[DIRECT], present[BAND], present[LOW]);
    }
}
