package dev.bellows.api.audio;

/** One running node of a signal graph, on the render thread. If it throws, its input passes unchanged from then on. */
@FunctionalInterface
public interface SignalNode {
    /**
     * Gives the output for one frame; there are about 60 a second.
     *
     * @param settings their present values, in the order of the type and within their ranges
     * @param elapsedSeconds since the frame before; 0 in the first
     */
    double evaluate(double input, double[] settings, double elapsedSeconds);

    /** Forgets all earlier frames. Called before the first of each playback. */
    default void reset() {}
}
