package dev.bellows.json.hydrate;

/** Why a key or a field has its outcome, and the rule that says so in a bound file. */
public enum Cause {
    MATCH(Outcome.FILLED, "", ""),
    ABSENT(Outcome.DEFAULT, "", ""),
    LETTER_CASE(Outcome.IGNORED, "letter case", "json-key-case"),
    NO_FIELD(Outcome.IGNORED, "no such field", "json-unknown-key"),
    INVALID_KEY(Outcome.IGNORED, "no field name", "json-invalid-key"),
    NEVER_REGISTERED(Outcome.IGNORED, "never registered", "json-unregistered-key"),
    EXCLUDED(Outcome.IGNORED, "excluded", "json-excluded-key"),
    WRONG_TYPE(Outcome.IGNORED, "wrong type", "json-wrong-type"),
    MIXED_ARRAY(Outcome.IGNORED, "mixed array", "json-mixed-array"),
    BEYOND_32_BITS(Outcome.UNKNOWN, "beyond 32 bits", "json-number-range"),
    UNDOCUMENTED(Outcome.UNKNOWN, "not documented", "json-undocumented"),
    /** Undocumented too, but no fault of the file, or one that is reported without a class. */
    UNCERTAIN(Outcome.UNKNOWN, "not documented", ""),
    OUT_OF_SIGHT(Outcome.UNKNOWN, "cannot be told", "");

    private final Outcome outcome;
    private final String label;
    private final String rule;

    Cause(Outcome outcome, String label, String rule) {
        this.outcome = outcome;
        this.label = label;
        this.rule = rule;
    }

    public Outcome outcome() {
        return outcome;
    }

    /** A few words; empty where the outcome says it all. */
    public String label() {
        return label;
    }

    /** The id of its rule; empty when it is no finding. */
    public String rule() {
        return rule;
    }
}
