package dev.bellows.script.runtime.formulas;

import dev.bellows.script.runtime.machine.Vector3;
import java.util.ArrayList;
import java.util.List;

/** An upright cylinder whose middle is the origin. */
record Cylinder(float radius, float height) {
    /** Whether it meets the convex hull of some points: whether what lies between its caps comes close to its axis. */
    boolean meets(List<Vector3> points) {
        List<Vector3> shadow = shadowOf(points);
        for (Vector3 one : shadow) {
            for (Vector3 other : shadow) {
                if (Intersections.nearest(Vector3.ZERO, one, other).length() <= radius
                        || new Polygon(List.of(shadow.getFirst(), one, other)).contains(Vector3.ZERO)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Points whose hull is the part between the caps, seen from above. */
    private List<Vector3> shadowOf(List<Vector3> points) {
        List<Vector3> shadow = new ArrayList<>();
        for (Vector3 low : points) {
            if (Math.abs(low.y()) <= height / 2) {
                shadow.add(low.with(1, 0));
            }
            for (Vector3 high : points) {
                for (float cap : new float[] {-height / 2, height / 2}) {
                    if (low.y() < cap && cap < high.y()) {
                        shadow.add(low.plus(high.minus(low).times((cap - low.y()) / (high.y() - low.y())))
                                .with(1, 0));
                    }
                }
            }
        }
        return shadow;
    }
}
