package dev.bellows.audio.engine.effects;

import java.util.Arrays;

/** The recent past of one channel. */
final class DelayLine {
    private final float[] samples;
    private final int mask;
    private int next;

    DelayLine(double longestFrames) {
        samples = new float[Integer.highestOneBit((int) longestFrames + 2) * 2];
        mask = samples.length - 1;
    }

    static DelayLine[] several(int count, double longestFrames) {
        DelayLine[] lines = new DelayLine[count];
        Arrays.setAll(lines, _ -> new DelayLine(longestFrames));
        return lines;
    }

    /** What was written that many writes ago; 1 is the latest. */
    double read(int frames) {
        return samples[next - frames & mask];
    }

    /** The same, interpolated between frames. */
    double read(double frames) {
        int whole = (int) frames;
        double nearer = read(whole);
        return nearer + (read(whole + 1) - nearer) * (frames - whole);
    }

    void write(double sample) {
        samples[next] = (float) Levels.flushed(sample);
        next = next + 1 & mask;
    }

    void clear() {
        Arrays.fill(samples, 0);
    }

    static void clear(DelayLine[] lines) {
        for (DelayLine line : lines) {
            line.clear();
        }
    }
}
