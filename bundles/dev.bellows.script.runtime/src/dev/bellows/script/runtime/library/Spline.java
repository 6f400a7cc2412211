package dev.bellows.script.runtime.library;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A cubic through values at rising knots.
 *
 * @param before the slope on the left of each knot
 * @param after the slope on its right
 */
record Spline(double[] knots, double[] values, double[] before, double[] after) {
    /** Each sweep at least halves the error of a natural spline's slopes. */
    private static final int SWEEPS = 50;

    /** What holds at the first and the last knot. */
    enum Ends {
        FREE,
        LEVEL,
        /** The last knot is the first again. */
        JOINED
    }

    /** @param type the name of an item of {@code ECurveType} */
    static Spline through(double[] knots, double[] values, String type, Ends ends) {
        int count = knots.length;
        if (count < 2) {
            return new Spline(knots, values, new double[count], new double[count]);
        }
        Chords chords = new Chords(knots, values, ends == Ends.JOINED);
        double[] slopes = new double[count];
        if (type.equals("Linear")) {
            double[] after = new double[count];
            Arrays.setAll(slopes, i -> chords.slope(chords.joined ? i - 1 : Math.max(0, i - 1)));
            Arrays.setAll(after, i -> chords.slope(chords.joined ? i : Math.min(i, count - 2)));
            return new Spline(knots, values, slopes, after);
        }
        IntToDoubleFunction rule = switch (type) {
            case "Akima" -> i -> chords.akima(i, 0);
            case "ModifiedAkima" -> i -> chords.akima(i, 0.5);
            case "Natural", "NaturalCubic" -> i -> chords.natural(i, slopes);
            default -> chords::central;
        };
        for (int sweep = type.startsWith("Natural") ? SWEEPS : 1; sweep > 0; sweep--) {
            Arrays.setAll(slopes, i -> ends == Ends.LEVEL && (i == 0 || i == count - 1) ? 0 : rule.applyAsDouble(i));
        }
        return new Spline(knots, values, slopes, slopes);
    }

    /** Beyond its knots it goes on straight. */
    double at(double x) {
        int found = Arrays.binarySearch(knots, x);
        int next = found < 0 ? ~found : found + 1;
        if (next == 0) {
            return values[0] + before[0] * (x - knots[0]);
        }
        int i = next - 1;
        if (next == knots.length) {
            return values[i] + after[i] * (x - knots[i]);
        }
        double width = knots[next] - knots[i];
        double t = (x - knots[i]) / width;
        return values[i]
                + (values[next] - values[i]) * t * t * (3 - 2 * t)
                + width * t * (1 - t) * (after[i] * (1 - t) - before[next] * t);
    }

    /** The straight lines from each knot to the next, and the rules that find a knot's slope from them. */
    private record Chords(double[] knots, double[] values, boolean joined) {
        int count() {
            return knots.length - 1;
        }

        double width(int index) {
            int i = Math.floorMod(index, count());
            return knots[i + 1] - knots[i];
        }

        /** Beyond open ends the slopes go on changing as they did, as Akima has it. */
        double slope(int index) {
            if (!joined && count() > 1 && (index < 0 || index >= count())) {
                int inwards = index < 0 ? 1 : -1;
                return 2 * slope(index + inwards) - slope(index + 2 * inwards);
            }
            int i = Math.floorMod(index, count());
            return (values[i + 1] - values[i]) / width(i);
        }

        double central(int i) {
            if (!joined && (i == 0 || i == count())) {
                return slope(Math.min(i, count() - 1));
            }
            return (slope(i - 1) * width(i - 1) + slope(i) * width(i)) / (width(i - 1) + width(i));
        }

        double akima(int i, double modification) {
            double left = Math.abs(slope(i + 1) - slope(i)) + modification * Math.abs(slope(i + 1) + slope(i));
            double right = Math.abs(slope(i - 1) - slope(i - 2)) + modification * Math.abs(slope(i - 1) + slope(i - 2));
            return left + right < 1e-9
                    ? (slope(i - 1) + slope(i)) / 2
                    : (left * slope(i - 1) + right * slope(i)) / (left + right);
        }

        /** The slope that makes the curvature continuous, given those of the neighbours. */
        double natural(int i, double[] slopes) {
            double left = joined || i > 0 ? 1 / width(i - 1) : 0;
            double right = joined || i < count() ? 1 / width(i) : 0;
            return (left * (3 * slope(i - 1) - slopes[i > 0 ? i - 1 : count() - 1])
                            + right * (3 * slope(i) - slopes[i < count() ? i + 1 : 1]))
                    / (2 * (left + right));
        }
    }
}
