package dev.bellows.audio.engine.unit;

/** The absorption of sound in air at 20 °C and 50 % humidity at sea level, by the formula of ISO 9613-1. */
final class AirAbsorption {
    /** The relaxation frequencies of oxygen and nitrogen in such air, in hertz. */
    private static final double OXYGEN = 35_414;

    private static final double NITROGEN = 331.9;
    private static final double KELVIN = 293.15;
    private static final double OXYGEN_WEIGHT = 0.01275 * Math.exp(-2239.1 / KELVIN);
    private static final double NITROGEN_WEIGHT = 0.1068 * Math.exp(-3352 / KELVIN);

    private AirAbsorption() {}

    static double decibelsPerMetre(double hertz) {
        double square = hertz * hertz;
        double relaxation =
                OXYGEN_WEIGHT / (OXYGEN + square / OXYGEN) + NITROGEN_WEIGHT / (NITROGEN + square / NITROGEN);
        return 8.686 * square * (1.84e-11 + relaxation);
    }

    /** The frequency that has lost so many decibels after so many metres, between 10 Hz and 400 kHz. */
    static double frequencyLosing(double decibels, double metres) {
        double low = 10;
        double high = 400_000;
        for (int round = 0; round < 14; round++) {
            double middle = Math.sqrt(low * high);
            if (decibelsPerMetre(middle) * metres < decibels) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
