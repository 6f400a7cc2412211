package dev.bellows.script.runtime.debug;

import java.util.List;

/**
 * Where and why a run has stopped.
 *
 * @param detail the message of an error, or else empty
 * @param threads the one that was running, and after it those that sleep or wait
 */
public record Stop(Reason reason, String detail, List<StoppedThread> threads) {
    /** Those of the thread that was running, the innermost first. */
    public List<StoppedFrame> frames() {
        return threads.getFirst().frames();
    }

    /** Why. */
    public enum Reason {
        BREAKPOINT,
        STEP,
        PAUSE,
        ERROR
    }
}
