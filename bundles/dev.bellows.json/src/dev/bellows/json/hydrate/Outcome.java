package dev.bellows.json.hydrate;

import java.util.Locale;

/** What becomes of a key or a field in a load. */
public enum Outcome {
    FILLED,
    /** A field that keeps the value it had. */
    DEFAULT,
    IGNORED,
    /** The games do not document it, or the class is not wholly known. */
    UNKNOWN;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
