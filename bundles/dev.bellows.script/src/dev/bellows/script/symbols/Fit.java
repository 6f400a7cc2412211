package dev.bellows.script.symbols;

/** How well a value suits the type that is expected of it, best first. */
public enum Fit {
    EXACT,
    /** A subclass for its base, an enum for an int, null for an object. */
    WIDENED,
    /** One of the types is not known well enough to say. */
    UNSURE,
    /** Between numbers, from text to a vector, from a brace list. */
    CONVERTED,
    /** Accepted though the meaning changes, as with an object for a bool. */
    LOOSE,
    /** A base for its subclass, which holds only if the object happens to be one. */
    DOWNCAST,
    NONE;

    public Fit worse(Fit other) {
        return other.ordinal() > ordinal() ? other : this;
    }
}
