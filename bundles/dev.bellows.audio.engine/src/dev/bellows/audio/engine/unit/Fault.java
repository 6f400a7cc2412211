package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.NodeRef;

/**
 * Something that went wrong while a sound played.
 *
 * @param cause for the failure of a plug-in, which it is and what it threw; otherwise empty
 */
public record Fault(NodeRef node, Kind kind, String cause) {
    /** Above this magnitude, 80 dB over full scale, sound has run away. */
    public static final float RUNAWAY = 1e4f;

    /** What happened. */
    public enum Kind {
        RUNAWAY("ran away (its output was not a number, or 80 dB over full scale) and was muted"),
        BAD_SIGNAL("computed a value that is not a finite number; its last good value was kept"),
        PLUGIN_MUTED("was muted"),
        PLUGIN_BYPASSED("has a node whose input passes unchanged"),
        TOO_LOUD("is over full scale, so the output was limited"),
        LATE_SAMPLE("could not read its sample in time, and had a gap"),
        INAUDIBLE("was skipped, because it is out of earshot"),
        TOO_SOON("was dropped, because it came within its no-repeat time"),
        OVER_LIMIT("gave way to other sounds, because a voice limit was reached"),
        NO_BRANCH("has no branch for the value of its signal, and played nothing"),
        NO_SAMPLE("has no sample for the value of its signal, and played nothing");

        private final String text;

        Kind(String text) {
            this.text = text;
        }
    }

    public String message() {
        return node.label() + " " + kind.text + (cause.isEmpty() ? "" : ", because " + cause);
    }
}
