package dev.bellows.audio.engine.dsp;

/** What an effect is made from. Keys are the on-disk keys of its DSP object; presets and defaults are applied. */
public interface EffectSetup {
    int sampleRate();

    /** From 1 to 8. */
    int channels();

    /** A numeric attribute, which the effect keeps and reads once a block. */
    Parameter parameter(String key);

    /** A choice or a text, as spelled on disk. */
    String text(String key);

    /** An attribute of several numbers. */
    double[] numbers(String key);
}
