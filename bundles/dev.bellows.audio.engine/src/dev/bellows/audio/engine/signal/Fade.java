package dev.bellows.audio.engine.signal;

import dev.bellows.audio.catalogue.Values;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The shapes that Interpolate, Env and Smoother take from 0 to 1. */
final class Fade {
    private static final Pattern POWER = Pattern.compile("Power of (1/)?(\\d+(?:\\.\\d+)?)");

    private Fade() {}

    static DoubleUnaryOperator rising(Values node) {
        return named(node.text("Fade In Type"));
    }

    /** A fall runs through this backwards, so a rise and a fall of power 1/2 keep their summed power. */
    static DoubleUnaryOperator falling(Values node) {
        return named(node.text("Fade Out Type"));
    }

    private static DoubleUnaryOperator named(String name) {
        Matcher power = POWER.matcher(name);
        if (power.matches()) {
            double number = Double.parseDouble(power.group(2));
            double exponent = power.group(1) == null ? number : 1 / number;
            return share -> Math.pow(share, exponent);
        }
        return name.equals("S-curve") ? share -> share * share * (3 - 2 * share) : share -> share;
    }

    /** The value at a share of the way from one value to another. */
    static double between(
            double from, double to, double share, DoubleUnaryOperator rising, DoubleUnaryOperator falling) {
        return to >= from
                ? from + (to - from) * rising.applyAsDouble(share)
                : to + (from - to) * falling.applyAsDouble(1 - share);
    }
}
