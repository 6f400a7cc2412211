package dev.bellows.api.audio;

/** A kind of node that makes sound. */
public non-sealed interface SourceType extends AudioNodeType {
    /** Makes one for a voice, off the render thread. Allocate here. */
    Source create(AudioSetup setup);

    /** From 1 to 8. */
    default int channels() {
        return 1;
    }

    /** Whether it sounds until it is stopped. */
    default boolean isEndless() {
        return false;
    }
}
