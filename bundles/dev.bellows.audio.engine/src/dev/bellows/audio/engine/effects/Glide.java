package dev.bellows.audio.engine.effects;

/** A setting that is aimed once a block and approaches its aim frame by frame, so that a change does not click. */
final class Glide {
    private static final double USUAL_MILLIS = 20;

    /** A delay that moves faster is heard as a chirp. */
    private static final double DELAY_MILLIS = 200;

    private final double pace;
    private double target;
    private double distance;
    private boolean fresh = true;

    Glide(int sampleRate) {
        this(USUAL_MILLIS, sampleRate);
    }

    private Glide(double millis, int sampleRate) {
        pace = Levels.pace(millis, sampleRate);
    }

    static Glide ofDelay(int sampleRate) {
        return new Glide(DELAY_MILLIS, sampleRate);
    }

    void aim(double value) {
        distance = fresh ? 0 : Levels.flushed(target - value + distance);
        target = value;
        fresh = false;
    }

    double next() {
        distance -= distance * pace;
        return target + distance;
    }

    /** Where it is after several frames, for what is tuned once a block. */
    double after(int frames) {
        distance *= Math.pow(1 - pace, frames);
        return target + distance;
    }

    /** The next aim is reached at once. */
    void reset() {
        fresh = true;
    }
}
