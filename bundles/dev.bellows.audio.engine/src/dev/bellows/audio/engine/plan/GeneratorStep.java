package dev.bellows.audio.engine.plan;

/**
 * A synthesised source.
 *
 * @param time of one pass, in milliseconds
 * @param repeats passes after the first, or {@link BankStep.Loop#FOREVER}
 */
public record GeneratorStep(
        NodeRef node,
        Wave wave,
        int channels,
        Setting frequency,
        Setting time,
        int repeats,
        double gain,
        int volumePort,
        Envelope envelope)
        implements Step {
    @Override
    public boolean isSource() {
        return wave != Wave.SILENCE;
    }

    /** What is generated. */
    public enum Wave {
        SINE,
        SQUARE,
        SAWTOOTH,
        TRIANGLE,
        PULSE,
        WHITE_NOISE,
        PINK_NOISE,
        BROWNIAN_NOISE,
        SILENCE,
        ONE
    }
}
