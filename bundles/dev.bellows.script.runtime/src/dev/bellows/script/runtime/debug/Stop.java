package dev.bellows.script.runtime.debug;

import java.util.List;

/**
 * Where and why a run has stopped.
 *
 * @param detail the message of an error, or else empty
 * @param frames of the script thread that was running, innermost first
 */
public record Stop(Reason reason, String detail, List<StoppedFrame> frames) {
    /** Why. */
    public enum Reason {
        BREAKPOINT,
        STEP,
        PAUSE,
        ERROR
    }
}
