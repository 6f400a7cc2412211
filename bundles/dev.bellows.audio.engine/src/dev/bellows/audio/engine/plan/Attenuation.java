package dev.bellows.audio.engine.plan;

import java.util.function.DoubleUnaryOperator;

/**
 * The settings of an Amplitude node.
 *
 * @param custom gain against metres, for {@link Curve#CUSTOM}
 * @param directivity gain against the directivity factor
 */
public record Attenuation(
        Curve curve,
        double innerRange,
        double outerRange,
        double slope,
        DoubleUnaryOperator custom,
        DoubleUnaryOperator directivity) {
    /** The course of the gain between the two ranges. */
    public enum Curve {
        LINEAR,
        S_CURVE,
        LOGARITHM,
        RECIPROCAL,
        CUSTOM
    }

    /** The gain at a distance in metres, straight ahead of the emitter. */
    public double gainAt(double distance) {
        if (curve == Curve.CUSTOM) {
            return Math.max(0, custom.applyAsDouble(distance));
        }
        if (distance <= innerRange) {
            return 1;
        }
        if (distance >= outerRange) {
            return 0;
        }
        double beyond = distance - innerRange;
        double t = beyond / (outerRange - innerRange);
        return switch (curve) {
            case LINEAR, CUSTOM -> 1 - t;
            case S_CURVE -> 1 - t * t * (3 - 2 * t);
            case LOGARITHM -> 1 - Math.log10(1 + 9 * t);
            case RECIPROCAL -> {
                double reach = Math.clamp(slope, 0.01, 100);
                yield (1 - t) * reach / (reach + beyond * (1 - reach / 100));
            }
        };
    }

    /** The gain for a listener who is {@code offAxis} radians, from 0 to π, away from where the emitter faces. */
    public double gainAt(double distance, double offAxis) {
        return gainAt(distance) * Math.max(0, directivity.applyAsDouble(1 - offAxis / Math.PI));
    }
}
