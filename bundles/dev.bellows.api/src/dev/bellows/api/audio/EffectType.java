package dev.bellows.api.audio;

/** A kind of DSP effect. As the effect of a Filter, its class name has to end in {@code DSPTypeClass}. */
public non-sealed interface EffectType extends AudioNodeType {
    /** Makes one for a voice, off the render thread. Allocate here. */
    Effect create(AudioSetup setup);

    /** How many channels it works on: those of its input, which is spread over more if need be, up to 8. */
    default int channels(int inputChannels) {
        return inputChannels;
    }
}
