package dev.bellows.audio.engine.playback;

/** The latest sound that went to the device, for a waveform, a spectrum and meters. Reading never holds up playing. */
public final class OutputTap {
    /** The most frames that can be asked for. */
    public static final int CAPACITY = 1 << 15;

    /** Twice the capacity, so that the render thread does not overwrite what is being read. */
    private static final int RING = 2 * CAPACITY;

    private final float[][] ring = new float[2][RING];
    private volatile long written;

    /** Adds frames of two channels. For one thread at a time. */
    public void write(float[][] audio, int frames) {
        int at = (int) (written % RING);
        int first = Math.min(frames, RING - at);
        for (int channel = 0; channel < ring.length; channel++) {
            System.arraycopy(audio[channel], 0, ring[channel], at, first);
            System.arraycopy(audio[channel], first, ring[channel], 0, frames - first);
        }
        written += frames;
    }

    /** How many frames have been written. */
    public long written() {
        return written;
    }

    /** The latest frames, oldest first: the left channel, then the right. */
    public float[][] latest(int frames) {
        return before(written, frames);
    }

    /** As {@link #latest}, at the time when so many frames had been written. */
    public float[][] before(long end, long frames) {
        float[][] audio = new float[2][(int) Math.min(frames, CAPACITY)];
        long start = end - audio[0].length;
        for (int channel = 0; channel < 2; channel++) {
            for (int i = 0; i < audio[channel].length; i++) {
                audio[channel][i] = ring[channel][Math.floorMod(start + i, RING)];
            }
        }
        return audio;
    }
}
