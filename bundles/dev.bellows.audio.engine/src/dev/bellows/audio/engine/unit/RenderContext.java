package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.dsp.Effect;
import dev.bellows.audio.engine.kernel.Kernels;
import dev.bellows.audio.engine.sample.SoundFile;
import java.util.Arrays;

/** What all the units on one render thread share: the kernels, working buffers, the clock and the log of faults. */
public final class RenderContext {
    /** The most frames that are rendered at once. */
    public static final int BLOCK = Effect.MAX_FRAMES;

    public static final int MAX_CHANNELS = SoundFile.MAX_CHANNELS;

    /** The longest path through a chain, in nodes. Each may borrow two buffers while those before it render. */
    public static final int MAX_DEPTH = 48;

    private final float[][][] buffers = new float[2 * MAX_DEPTH + 8][][];
    private final float[][] window = Resampler.newWindow(MAX_CHANNELS);
    private final FaultLog faults = new FaultLog();
    private final boolean waitsForDisk;
    private int borrowed;
    private Kernels kernels = Kernels.SCALAR;
    private boolean metering;
    private double seconds;

    /** @param waitsForDisk whether a page of a sample that is not in memory is read on the spot, as offline */
    public RenderContext(boolean waitsForDisk) {
        this.waitsForDisk = waitsForDisk;
        Arrays.setAll(buffers, _ -> newBuffer(MAX_CHANNELS));
    }

    /** Room for one block. */
    public static float[][] newBuffer(int channels) {
        return new float[channels][BLOCK + Kernels.SLACK];
    }

    /** Sets up for the block that starts at this time. */
    public void begin(Kernels kernels, boolean metering, double seconds) {
        this.kernels = kernels;
        this.metering = metering;
        this.seconds = seconds;
        borrowed = 0;
    }

    /** A buffer with arbitrary content. Buffers are given back in reverse order. */
    public float[][] borrow() {
        return buffers[borrowed++];
    }

    public void giveBack() {
        borrowed--;
    }

    public Kernels kernels() {
        return kernels;
    }

    public FaultLog faults() {
        return faults;
    }

    /** The time since rendering began, which stands in for the age of the game's world. */
    public double seconds() {
        return seconds;
    }

    public boolean isMetering() {
        return metering;
    }

    boolean waitsForDisk() {
        return waitsForDisk;
    }

    /** Where a bank puts the frames that it resamples. */
    float[][] window() {
        return window;
    }

    /** The largest magnitude in any channel, or NaN if there is one. */
    public float peak(float[][] audio, int channels, int frames) {
        float peak = 0;
        for (int channel = 0; channel < channels; channel++) {
            peak = Math.max(peak, kernels.peak(audio[channel], frames));
        }
        return peak;
    }
}
