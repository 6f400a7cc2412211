package dev.bellows.audio.engine.plan;

/** What a Signal node computes: the graph of its file, or a stand-in for it. */
public interface SignalFunction {
    /** One sound's own state of the function. It runs on the render thread. */
    interface Run {
        /** Starts afresh; the seed decides all that is random. */
        void reset(long seed);

        /** Computes one frame, {@code elapsed} seconds after the one before. */
        void step(double[] inputs, double[] outputs, double elapsed, double worldSeconds);
    }

    Run newRun();

    /** Whether the outputs can change while the inputs do not. */
    boolean variesWithTime();
}
