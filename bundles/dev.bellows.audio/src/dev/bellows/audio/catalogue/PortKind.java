package dev.bellows.audio.catalogue;

/** What a wire carries. A wire joins two ports of the same kind. */
public enum PortKind {
    AUDIO("audio"),
    SIGNAL("a signal"),
    DSP("an effect"),
    AMPLITUDE("Amplitude settings"),
    FREQUENCY("Frequency settings"),
    SPATIALITY("Spatiality settings"),
    REPLACER("Replacer settings"),
    DUCKER("a ducker"),
    MASTER("a master sound"),
    AUX("an aux send"),
    MIX("a finished sound"),
    /** A port that only a link in the file tells of. It fits anything. */
    UNKNOWN("anything");

    private final String phrase;

    PortKind(String phrase) {
        this.phrase = phrase;
    }

    /** Completes "this port takes ...". */
    public String phrase() {
        return phrase;
    }

    public boolean fits(PortKind other) {
        return this == other || this == UNKNOWN || other == UNKNOWN;
    }
}
