package dev.bellows.diagram.scene;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Point;

/** The cubic Bézier curve of a wire, which leaves and arrives heading right. */
public record Curve(Point from, Point first, Point second, Point to) {
    private static final int PIECES = 32;

    public static Curve between(Point from, Point to) {
        double across = to.x() - from.x();
        double reach = across >= 0
                ? Math.max(across / 2, Math.min(40, from.distanceTo(to) / 2))
                : Math.min(160, 40 - across / 2);
        return new Curve(from, new Point(from.x() + reach, from.y()), new Point(to.x() - reach, to.y()), to);
    }

    /** The point at {@code t}, which runs from 0 to 1. */
    public Point at(double t) {
        double u = 1 - t;
        return from.times(u * u * u)
                .plus(first.times(3 * u * u * t))
                .plus(second.times(3 * u * t * t))
                .plus(to.times(t * t * t));
    }

    public Box bounds() {
        return Box.spanning(from, first).union(Box.spanning(second, to)).grown(2);
    }

    public double distanceTo(Point point) {
        double nearest = Double.MAX_VALUE;
        Point start = from;
        for (int piece = 1; piece <= PIECES; piece++) {
            Point end = at((double) piece / PIECES);
            nearest = Math.min(nearest, distanceToSegment(point, start, end));
            start = end;
        }
        return nearest;
    }

    private static double distanceToSegment(Point point, Point start, Point end) {
        Point along = end.minus(start);
        Point offset = point.minus(start);
        double squared = along.x() * along.x() + along.y() * along.y();
        double share = squared == 0 ? 0 : (offset.x() * along.x() + offset.y() * along.y()) / squared;
        return point.distanceTo(start.plus(along.times(Math.clamp(share, 0, 1))));
    }
}
