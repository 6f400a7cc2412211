package dev.bellows.audio.engine.playback;

import dev.bellows.audio.engine.unit.RenderContext;

/** The latest sound that went to the device, for a waveform, a spectrum and meters. Reading never holds up playing. */
public final class OutputTap {
    /** The most frames that can be asked for. */
    public static final int CAPACITY = 1 << 15;

    /** Twice the capacity, so that the render thread does not overwrite what is being read. */
    private static final int RING = 2 * CAPACITY;

    private final float[][] ring = new float[2][RING];
    private volatile long written;

    void write(float[][] block) {
        int at = (int) (written % RING);
        for (int channel = 0; channel < ring.length; channel++) {
            System.arraycopy(block[channel], 0, ring[channel], at, RenderContext.BLOCK);
        }
        written += RenderContext.BLOCK;
    }

    /** The latest frames, oldest first: the left channel, then the right. */
    public float[][] latest(int frames) {
        float[][] audio = new float[2][Math.min(frames, CAPACITY)];
        long start = written - audio[0].length;
        for (int channel = 0; channel < 2; channel++) {
            for (int i = 0; i < audio[channel].length; i++) {
                audio[channel][i] = ring[channel][Math.floorMod(start + i, RING)];
            }
        }
        return audio;
    }
}
