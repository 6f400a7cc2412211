package dev.bellows.benchmarks.audio;

/** A mixer that is playing the {@link Crowd} at 48 kHz in stereo. */
interface Contestant {
    /** The frames of one call of {@link #render}. */
    int FRAMES = 1024;

    void render();

    /** The RMS of the left channel of the latest frames, which shows that it did play. */
    double level();
}
