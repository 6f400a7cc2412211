package dev.bellows.audio.catalogue;

import java.util.Comparator;
import java.util.List;

/** A drawn curve: level before its first point and after its last. Immutable, and {@link #at} allocates nothing. */
public final class Curve {
    /**
     * A point, and the shape of the stretch that starts at it.
     *
     * @param modifier the power that bends an {@code Exponential} stretch; a {@code Reciprocal} one is its mirror image
     */
    public record Point(double x, double y, String shape, double modifier) {}

    private final Point[] points;

    public Curve(List<Point> points) {
        this.points =
                points.stream().sorted(Comparator.comparingDouble(Point::x)).toArray(Point[]::new);
    }

    /** From left to right. */
    public List<Point> points() {
        return List.of(points);
    }

    public boolean isEmpty() {
        return points.length == 0;
    }

    /** The height at {@code x}. A curve with no points gives {@code x} back. */
    public double at(double x) {
        if (isEmpty()) {
            return x;
        }
        Point from = points[0];
        if (!(x > from.x())) {
            return from.y();
        }
        for (Point to : points) {
            if (x < to.x()) {
                return from.y() + (to.y() - from.y()) * bend(from, (x - from.x()) / (to.x() - from.x()));
            }
            from = to;
        }
        return from.y();
    }

    private static double bend(Point from, double share) {
        double power = from.modifier() > 0 ? from.modifier() : 1;
        return switch (from.shape()) {
            case "Exponential" -> Math.pow(share, power);
            case "Reciprocal" -> 1 - Math.pow(1 - share, power);
            default -> share;
        };
    }
}
