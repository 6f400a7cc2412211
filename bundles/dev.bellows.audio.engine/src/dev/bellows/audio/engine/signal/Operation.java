package dev.bellows.audio.engine.signal;

/** What one node computes. */
@FunctionalInterface
interface Operation {
    double evaluate(Frame frame);

    /** What a new instance of the program runs. One with a memory gives a copy of its own. */
    default Operation forInstance() {
        return this;
    }

    /** Whether the result can change while the inputs do not. */
    default boolean variesWithTime() {
        return false;
    }

    /** An operation with a clock or a memory. */
    interface Timed extends Operation {
        @Override
        default boolean variesWithTime() {
            return true;
        }
    }
}
