package dev.bellows.script.runtime.formulas;

import static dev.bellows.script.runtime.formulas.Arguments.vector;

import dev.bellows.api.natives.NativeCall;
import dev.bellows.api.natives.NativeException;
import dev.bellows.api.natives.NativeFunction;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.script.runtime.machine.Vector3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The distances and intersections of {@code Math3D}. */
public final class Intersections implements NativeLibrary {
    /** How close two segments must come to meet. */
    private static final float TOUCHING = 1e-4f;

    @Override
    public Map<String, NativeFunction> functions() {
        Map<String, NativeFunction> all = new HashMap<>();
        alike(all, Intersections::boxes, "IntersectionBoxBox", "CheckBoundBox");
        alike(all, Intersections::sphereAndBox, "IntersectionSphereAABB", "IntersectSphereBox");
        alike(all, Intersections::rayAndSphere, "IntersectionRaySphere", "IntersectRaySphere");
        alike(all, Intersections::rayAndBox, "IntersectionRayBox", "IntersectRayBox");
        alike(all, call -> depthInCone(call) >= -call.number(1), "IntersectionSphereCone", "IntersectSphereCone");
        alike(
                all,
                call -> depthInCone(call) >= call.number(1),
                "IntersectionWholeSphereCone",
                "IntersectWholeSphereCone");
        all.put(
                "Math3D.NearestPoint",
                call -> Arguments.of(nearest(vector(call, 2), vector(call, 0), vector(call, 1))));
        all.put("Math3D.PointLineSegmentDistance", call -> offSegment(call).length());
        all.put("Math3D.PointLineSegmentDistanceSqr", call -> offSegment(call).dot(offSegment(call)));
        all.put(
                "Math3D.PointLineDistance",
                call -> vector(call, 0)
                        .minus(vector(call, 1))
                        .cross(vector(call, 2).normalized())
                        .length());
        all.put("Math3D.IntersectionLineSegments", Intersections::segments);
        all.put("Math3D.IntersectionPointCylinder", call -> {
            Vector3 offset = vector(call, 0).minus(vector(call, 1));
            Vector3 axis = vector(call, 2).normalized();
            return offset.dot(axis) >= 0 && offset.cross(axis).length() <= call.number(3);
        });
        all.put("Math3D.IntersectRayPlane", Intersections::rayAndPlane);
        all.put("Math3D.IntersectRayCylinder", call -> {
            List<Vector3> ends = List.of(
                    vector(call, 0).minus(vector(call, 2)), vector(call, 1).minus(vector(call, 2)));
            return new Cylinder(call.number(3), call.number(4)).meets(ends);
        });
        all.put("Math3D.IntersectCylinderOBB", Intersections::cylinderAndBox);
        return all;
    }

    private static void alike(Map<String, NativeFunction> all, NativeFunction code, String reforger, String dayZ) {
        all.put("Math3D." + reforger, code);
        all.put("Math3D." + dayZ, code);
    }

    private static Vector3 offSegment(NativeCall call) throws NativeException {
        return vector(call, 0).minus(nearest(vector(call, 0), vector(call, 1), vector(call, 2)));
    }

    static Vector3 nearest(Vector3 point, Vector3 start, Vector3 end) {
        Vector3 along = end.minus(start);
        float square = along.dot(along);
        return square == 0
                ? start
                : start.plus(along.times(Math.clamp(point.minus(start).dot(along) / square, 0, 1)));
    }

    private static boolean boxes(NativeCall call) throws NativeException {
        for (int axis = 0; axis < 3; axis++) {
            if (vector(call, 0).get(axis) > vector(call, 3).get(axis)
                    || vector(call, 2).get(axis) > vector(call, 1).get(axis)) {
                return false;
            }
        }
        return true;
    }

    /** They come closest where their lines do, or else at an end of one. */
    private static boolean segments(NativeCall call) throws NativeException {
        Vector3 start = vector(call, 0);
        Vector3 end = vector(call, 1);
        Vector3 from = vector(call, 2);
        Vector3 to = vector(call, 3);
        Vector3 normal = end.minus(start).cross(to.minus(from));
        float share = from.minus(start).cross(to.minus(from)).dot(normal) / normal.dot(normal);
        return Stream.of(start, end, from, to, start.plus(end.minus(start).times(share)))
                .anyMatch(point -> nearest(point, start, end).minus(point).length() <= TOUCHING
                        && nearest(point, from, to).minus(point).length() <= TOUCHING);
    }

    /** 1 if the segment lies behind the plane, 2 if in front of it, and 3 if it crosses it. */
    private static int rayAndPlane(NativeCall call) throws NativeException {
        Vector3 start = vector(call, 0);
        float first = start.dot(vector(call, 2)) - call.number(3);
        float last = vector(call, 1).dot(vector(call, 2)) - call.number(3);
        if (first < 0 == last < 0) {
            return first < 0 ? 1 : 2;
        }
        call.set(4, Arguments.of(start.plus(vector(call, 1).minus(start).times(first / (first - last)))));
        return 3;
    }

    private static boolean cylinderAndBox(NativeCall call) throws NativeException {
        List<Vector3> box = Arguments.vectors(call, 2);
        List<Vector3> cylinder = Arguments.vectors(call, 3);
        if (box.size() < 4 || cylinder.size() < 4) {
            throw new NativeException("a transform has four rows");
        }
        List<Vector3> corners = new ArrayList<>();
        for (int corner = 0; corner < 8; corner++) {
            Vector3 point = box.get(3).minus(cylinder.get(3));
            for (int axis = 0; axis < 3; axis++) {
                point = point.plus(
                        box.get(axis).times(vector(call, corner >> axis & 1).get(axis)));
            }
            corners.add(
                    new Vector3(point.dot(cylinder.get(0)), point.dot(cylinder.get(1)), point.dot(cylinder.get(2))));
        }
        return new Cylinder(call.number(4), call.number(5)).meets(corners);
    }

    private static boolean sphereAndBox(NativeCall call) throws NativeException {
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
            float centre = vector(call, 0).get(axis);
            double outside = Math.max(
                    0,
                    Math.max(
                            vector(call, 2).get(axis) - centre,
                            centre - vector(call, 3).get(axis)));
            square += outside * outside;
        }
        return Math.sqrt(square) <= call.number(1);
    }

    /** The distance along the ray, or -1. */
    private static float rayAndSphere(NativeCall call) throws NativeException {
        Vector3 toCentre = vector(call, 2).minus(vector(call, 0));
        float along = toCentre.dot(vector(call, 1));
        double half = Math.sqrt(along * along - toCentre.dot(toCentre) + call.number(3) * call.number(3));
        return along + half >= 0 ? (float) Math.max(0, along - half) : -1;
    }

    /** The share of the way from start to end at which the box is entered, or -1. */
    private static float rayAndBox(NativeCall call) throws NativeException {
        float enters = 0;
        float leaves = 1;
        for (int axis = 0; axis < 3; axis++) {
            float start = vector(call, 0).get(axis);
            float way = vector(call, 1).get(axis) - start;
            float low = vector(call, 2).get(axis) - start;
            float high = vector(call, 3).get(axis) - start;
            if (way != 0) {
                enters = Math.max(enters, Math.min(low / way, high / way));
                leaves = Math.min(leaves, Math.max(low / way, high / way));
            } else if (low > 0 || high < 0) {
                return -1;
            }
        }
        return enters <= leaves ? enters : -1;
    }

    /** How far within the cone's surface the centre of the sphere lies; negative outside. */
    private static double depthInCone(NativeCall call) throws NativeException {
        Vector3 offset = vector(call, 0).minus(vector(call, 2));
        Vector3 axis = vector(call, 3).normalized();
        double margin = call.number(4) - Math.atan2(offset.cross(axis).length(), offset.dot(axis));
        return offset.length() * Math.sin(Math.clamp(margin, -Math.PI / 2, Math.PI / 2));
    }
}
