package dev.bellows.api.audio;

/** One running source, on the render thread. Bellows fades it out when it is stopped, and ends it if it throws. */
public interface Source {
    /** Starts from the beginning. The seed decides all that is random. */
    void start(long seed);

    /** Fills the array of each channel, and returns how many frames it filled: fewer than asked for at its end. */
    int render(float[][] audio, int frames);
}
