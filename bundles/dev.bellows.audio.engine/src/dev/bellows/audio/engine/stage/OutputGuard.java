package dev.bellows.audio.engine.stage;

/** The last thing before the speakers: a limiter with no delay, which leaves sound within full scale untouched. */
public final class OutputGuard {
    private static final double HOLD_SECONDS = 0.05;
    private static final double RECOVERY_SECONDS = 0.2;

    /** A reduction of less than a decibel is not worth a warning. */
    private static final float NOTICEABLE = 0.89f;

    private final int holdFrames;
    private final float recovery;
    private float gain = 1;
    private int holding;

    public OutputGuard(int sampleRate) {
        holdFrames = (int) (HOLD_SECONDS * sampleRate);
        recovery = (float) Math.exp(1 / (RECOVERY_SECONDS * sampleRate));
    }

    /** Brings every value within full scale, silences what is not finite, and tells whether that took much. */
    public boolean protect(float[][] audio, int frames) {
        boolean intervened = false;
        for (int i = 0; i < frames; i++) {
            float peak = 0;
            for (float[] channel : audio) {
                if (!Float.isFinite(channel[i])) {
                    channel[i] = 0;
                    intervened = true;
                }
                peak = Math.max(peak, Math.abs(channel[i]));
            }
            if (holding > 0) {
                holding--;
            } else {
                gain = Math.min(1, gain * recovery);
            }
            if (peak * gain > 1) {
                gain = Math.nextDown(1 / peak);
                holding = holdFrames;
                intervened |= gain < NOTICEABLE;
            }
            for (float[] channel : audio) {
                channel[i] *= gain;
            }
        }
        return intervened;
    }
}
