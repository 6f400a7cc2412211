package dev.bellows.audio.engine.plan;

/**
 * A value that the user may set, in place of the game.
 *
 * @param initial its value until it is set
 * @param min the lower end for a slider; the value itself is not bounded
 * @param purpose what it steers, in a few words
 */
public record Dial(String name, Kind kind, double initial, double min, double max, String purpose) {
    /** Where the game would get the value. */
    public enum Kind {
        /** An input of a Signal node. */
        SIGNAL,
        /** An audio variable. */
        VARIABLE,
        /** An output of an absent signal file, or the gain of an input of an absent mixer. */
        STAND_IN,
        /** An attribute in an absent preset. It is compiled in, so the event has to be prepared again. */
        PRESET
    }
}
