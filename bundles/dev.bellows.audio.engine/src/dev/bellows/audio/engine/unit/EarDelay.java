package dev.bellows.audio.engine.unit;

import java.util.Arrays;

/** Delays the ear that is turned away from a sound, by Woodworth's formula for a spherical head. */
final class EarDelay {
    private static final double HEAD_RADIUS = 0.0875;
    private static final double SPEED_OF_SOUND = 343;

    private final int sampleRate;
    private final float[][] lines;
    private final Ramp[] delays;
    private int written;

    EarDelay(int sampleRate) {
        this.sampleRate = sampleRate;
        lines = new float[2][Integer.highestOneBit(sampleRate / 1000 + 2) * 2];
        delays = new Ramp[] {new Ramp(sampleRate), new Ramp(sampleRate)};
    }

    /** Sets the azimuth in radians, and the share of the full delay. */
    void aim(double azimuth, double share) {
        double sideways = Math.sin(azimuth);
        double frames = share * sampleRate * HEAD_RADIUS / SPEED_OF_SOUND * (Math.asin(sideways) + sideways);
        delays[0].aim(Math.max(0, -frames));
        delays[1].aim(Math.max(0, frames));
    }

    void reset() {
        for (int ear = 0; ear < 2; ear++) {
            Arrays.fill(lines[ear], 0);
            delays[ear].jump(delays[ear].target());
        }
    }

    void process(float[][] audio, int frames) {
        for (int ear = 0; ear < 2; ear++) {
            float[] line = lines[ear];
            int mask = line.length - 1;
            float start = delays[ear].value();
            float slope = delays[ear].advance(frames);
            for (int i = 0; i < frames; i++) {
                line[(written + i) & mask] = audio[ear][i];
                float delay = start + slope * i;
                int whole = (int) delay;
                float newer = line[(written + i - whole) & mask];
                float older = line[(written + i - whole - 1) & mask];
                audio[ear][i] = newer + (older - newer) * (delay - whole);
            }
        }
        written += frames;
    }
}
