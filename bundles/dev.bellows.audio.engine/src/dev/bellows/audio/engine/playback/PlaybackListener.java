package dev.bellows.audio.engine.playback;

/** Hears how a playback goes. It is called on the player's own thread, and should return quickly. */
public interface PlaybackListener {
    PlaybackListener NONE = new PlaybackListener() {};

    /** The sound and its tails are over, or it was stopped. Called exactly once. */
    default void finished() {}

    /** Something went wrong while it played, such as a runaway node or a lost device. Given as a sentence. */
    default void warn(String message) {}
}
