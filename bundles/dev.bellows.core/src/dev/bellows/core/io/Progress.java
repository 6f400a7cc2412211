package dev.bellows.core.io;

import java.util.concurrent.CancellationException;

/** Hears how far long work has come and can ask it to stop. Any thread may call it. */
public interface Progress {
    /** Shows nothing and never cancels. */
    Progress NONE = new Progress() {};

    /** A new stage of {@code steps} steps begins. */
    default void begin(String stage, int steps) {}

    /** One step of the current stage is done. */
    default void step() {}

    default boolean isCancelled() {
        return false;
    }

    /** Ends the calling work with a {@link CancellationException} once cancelled. */
    default void stopIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
