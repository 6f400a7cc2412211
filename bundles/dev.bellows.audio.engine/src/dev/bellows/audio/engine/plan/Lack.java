package dev.bellows.audio.engine.plan;

/**
 * Something that an event needs and does not have, or that is not played as the game would.
 *
 * @param what the thing that is lacking, such as {@code sample Sounds/Horn.wav}
 * @param explanation why, and what is done instead; it continues a sentence that starts with {@code what}
 */
public record Lack(NodeRef node, Kind kind, String what, String explanation) {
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

    /** Whether {@code what} says it all: it is a file that is not there, or the audio of a Stream. */
    public boolean isPlainAbsence() {
        return kind != Kind.OTHER && (kind == Kind.STREAM || explanation.startsWith("is absent"));
    }

    /** Whether sound is left out for it, rather than played with a stand-in. */
    public boolean silences() {
        return switch (kind) {
            case SIGNAL, PRESET, MIXER, VARIABLES -> false;
            case SAMPLE, PROJECT, STREAM, OTHER -> true;
        };
    }

    /** A whole sentence for a warning. */
    public String message() {
        return node.label() + ": " + what + " " + explanation;
    }
}
