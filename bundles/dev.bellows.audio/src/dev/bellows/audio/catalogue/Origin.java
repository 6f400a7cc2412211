package dev.bellows.audio.catalogue;

/** Where an effective value comes from. */
public enum Origin {
    /** The item's own text. */
    OWN,
    /** A preset. */
    INHERITED,
    /** Nothing sets it. */
    DEFAULT,
    /** A guess, because a preset that might set it is absent. */
    STAND_IN
}
