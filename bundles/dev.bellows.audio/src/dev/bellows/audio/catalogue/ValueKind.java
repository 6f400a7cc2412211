package dev.bellows.audio.catalogue;

/** What an attribute holds, and so how it is edited and written. */
public enum ValueKind {
    NUMBER,
    INTEGER,
    /** 0 or 1. */
    FLAG,
    /** One of {@link AttributeType#choices()}. */
    CHOICE,
    TEXT,
    /** A reference to a file with one of the extensions in {@link AttributeType#choices()}. */
    RESOURCE,
    /** As many numbers as the default has. */
    VECTOR,
    /** Any number of values in braces. */
    ARRAY,
    /** Items of {@link AttributeType#itemClass()}. */
    LIST,
    /** A list of curve points. */
    CURVE,
    /** One of {@link Catalogue#effects()}. */
    EFFECT
}
