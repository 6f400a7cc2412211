package dev.bellows.audio.ui.plot;

import dev.bellows.audio.catalogue.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The range of one side of a chart. */
public record Axis(double low, double high, boolean logarithmic) {
    public static final Axis HERTZ = new Axis(20, 20_000, true);

    /** A linear axis, widened when the range is empty. */
    public static Axis of(double low, double high) {
        return high - low > 1e-9 ? new Axis(low, high, false) : new Axis(low - 0.5, low + 0.5, false);
    }

    /** How far along a value lies, from 0 to 1 within the range. */
    public double share(double value) {
        return logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }

    public double at(double share) {
        return logarithmic ? low * Math.pow(high / low, share) : low + share * (high - low);
    }

    /** A few round values within the range. */
    List<Double> ticks() {
        List<Double> ticks = new ArrayList<>();
        if (logarithmic) {
            for (double value = Math.pow(10, Math.ceil(Math.log10(low))); value <= high; value *= 10) {
                ticks.add(value);
            }
            return ticks;
        }
        double step = roundUp((high - low) / 4);
        double first = Math.ceil(low / step - 1e-9);
        for (int i = 0; i <= 4 && (first + i) * step <= high + step * 1e-9; i++) {
            ticks.add((first + i) * step);
        }
        return ticks;
    }

    /** The least of 1, 2 or 5 times a power of ten that is not below a positive value. */
    public static double roundUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        double lead = value / power - 1e-9;
        return power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
    }

    static String label(double value) {
        return Math.abs(value) >= 1000 ? Numbers.format(value / 1000, 1) + "k" : Numbers.format(value, 2);
    }
}
