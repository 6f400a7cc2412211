package dev.bellows.audio.engine.dsp;

/** Makes the running instances of one kind of effect, off the render thread. */
@FunctionalInterface
public interface EffectType {
    Effect create(EffectSetup setup);

    /** How many channels the effect works on. When that is more than it is given, the input is spread over them. */
    default int channels(int inputChannels) {
        return inputChannels;
    }
}
