package dev.bellows.api.audio;

/** A node of signal graphs, with one input, its settings and one output. */
public interface SignalNodeType extends AudioClass {
    /** Makes one for a running graph, off the render thread. */
    SignalNode create();

    /** Whether its output can change while its input and settings do not. If not, it is evaluated less often. */
    default boolean variesWithTime() {
        return false;
    }
}
