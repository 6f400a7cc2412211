package dev.bellows.audio.engine.plan;

/**
 * Something that an event needs and does not have, or that is not played as the game would.
 *
 * @param what in a few words, such as {@code sample Sounds/Horn.wav}
 * @param consequence what is done instead
 */
public record Lack(NodeRef node, Kind kind, String what, String consequence) {
    /** What is lacking. For a signal, a preset, a mixer and variables there is a stand-in. */
    public enum Kind {
        SAMPLE,
        SIGNAL,
        PRESET,
        MIXER,
        VARIABLES,
        PROJECT,
        STREAM,
        /** The graph is incomplete, or holds something that Bellows cannot play. */
        OTHER
    }

    /** A whole sentence for a warning. */
    public String message() {
        return node.label() + " lacks " + what + "; " + consequence;
    }
}
