package dev.bellows.audio.catalogue;

/** How a fact about the game's audio files is known. */
public enum Evidence {
    /** The game's documentation says so. */
    DOCUMENTED,
    /** Real files show it. */
    SEEN,
    /** Inferred, reported at second hand, or chosen by us. */
    ASSUMED
}
