package dev.bellows.audio.engine.dsp;

import java.util.Arrays;

/** The responses of a second-order filter. */
public enum BiquadShape {
    LOW_PASS,
    HIGH_PASS,
    BAND_PASS,
    NOTCH,
    PEAKING_EQ,
    LOW_SHELF,
    HIGH_SHELF,
    ALL_PASS;

    /** The shape with this on-disk spelling, such as {@code PeakingEQ}; the low-pass for an unknown one. */
    public static BiquadShape named(String spelling) {
        return Arrays.stream(values())
                .filter(shape -> shape.name().replace("_", "").equalsIgnoreCase(spelling))
                .findFirst()
                .orElse(LOW_PASS);
    }
}
