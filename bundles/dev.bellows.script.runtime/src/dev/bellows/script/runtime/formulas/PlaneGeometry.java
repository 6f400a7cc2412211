package dev.bellows.script.runtime.formulas;

import static dev.bellows.script.runtime.formulas.Arguments.vector;
import static dev.bellows.script.runtime.formulas.Arguments.vectors;

import dev.bellows.api.natives.NativeCall;
import dev.bellows.api.natives.NativeException;
import dev.bellows.api.natives.NativeFunction;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.script.runtime.machine.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** {@code Math2D}, and what {@code Math3D} does within a plane. */
public final class PlaneGeometry implements NativeLibrary {
    @Override
    public Map<String, NativeFunction> functions() {
        return Map.of(
                "Math2D.IsPointInPolygonXZ", call -> new Polygon(vectors(call, 0)).contains(vector(call, 1)),
                "Math2D.IsPointInPolygon",
                        call -> Polygon.ofPairs(Arguments.list(call, 0))
                                .contains(new Vector3(call.number(1), 0, call.number(2))),
                "Math2D.IsPointInTriangleXZ",
                        call -> Polygon.covers(vector(call, 0), vector(call, 1), vector(call, 2), vector(call, 3)),
                "Math3D.PolyToTriangles", PlaneGeometry::triangles,
                "Math3D.AngleFromPosition", PlaneGeometry::angle,
                "Math3D.ConePoints", PlaneGeometry::cone,
                "Math3D.BlendCartesian", PlaneGeometry::blend);
    }

    /** The outline is seen along the axis that its plane faces most. */
    private static int triangles(NativeCall call) throws NativeException {
        List<Vector3> given = vectors(call, 0);
        int count = call.integer(1);
        if (count < 0 || count > given.size()) {
            throw new NativeException("the array has " + given.size() + " corners, not " + count);
        }
        Vector3 normal = Vector3.ZERO;
        for (int i = 2; i < count; i++) {
            normal = normal.plus(
                    given.get(i - 1).minus(given.get(0)).cross(given.get(i).minus(given.get(0))));
        }
        int facing = 0;
        for (int axis = 1; axis < 3; axis++) {
            facing = Math.abs(normal.get(axis)) > Math.abs(normal.get(facing)) ? axis : facing;
        }
        List<Vector3> flat = new ArrayList<>();
        for (Vector3 corner : given.subList(0, count)) {
            flat.add(new Vector3(corner.get((facing + 1) % 3), 0, corner.get((facing + 2) % 3)));
        }
        List<Integer> indices = new Polygon(flat).triangles();
        call.set(2, indices);
        return indices.size();
    }

    /** Positive to the right. */
    private static double angle(NativeCall call) throws NativeException {
        Vector3 heading = vector(call, 1).with(1, 0);
        Vector3 way = vector(call, 2).minus(vector(call, 0));
        return Math.atan2(Polygon.turn(Vector3.ZERO, way, heading), heading.dot(way));
    }

    private static @Nullable Object cone(NativeCall call) throws NativeException {
        Vector3 axis = Vector3.of(Math.cos(call.number(3)), 0, Math.sin(call.number(3)))
                .times(call.number(1));
        Vector3 middle = vector(call, 0).plus(axis);
        Vector3 left = axis.cross(Vector3.UP).times((float) Math.tan(call.number(2)));
        call.set(4, Arguments.of(middle.plus(left)));
        call.set(5, Arguments.of(middle.minus(left)));
        return null;
    }

    /** Gradient band interpolation (Johansen, 2009): a position's weight falls to zero on the way to each other one. */
    private static @Nullable Object blend(NativeCall call) throws NativeException {
        Vector3 sample = vector(call, 0);
        List<Vector3> positions = vectors(call, 1);
        double[] weights = new double[positions.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = 1;
            for (Vector3 other : positions) {
                Vector3 way = other.minus(positions.get(i)).with(2, 0);
                if (way.dot(way) > 0) {
                    weights[i] = Math.min(
                            weights[i],
                            Math.max(0, 1 - sample.minus(positions.get(i)).dot(way) / way.dot(way)));
                }
            }
        }
        double sum = Arrays.stream(weights).sum();
        call.set(2, Arrays.stream(weights).mapToObj(weight -> weight / sum).toList());
        return null;
    }
}
