package dev.bellows.audio.engine.plan;

import java.util.List;

/**
 * What starts a sound again and again once its event runs.
 *
 * @param controls computes the port, also while nothing plays
 * @param period of a timer whose port has no value, in milliseconds
 * @param dials the names of the values that the port depends on
 */
public record Trigger(
        Kind kind, ControlPlan controls, int port, double threshold, double reset, double period, List<String> dials) {
    /** The sound starts once, with its event. */
    public static final Trigger NONE = new Trigger(Kind.NONE, ControlPlan.EMPTY, Step.UNWIRED, 0, 0, 0, List.of());

    /** How the signal is read. */
    public enum Kind {
        NONE,
        CONTINUOUS,
        ONE_SHOT,
        TIMER
    }
}
