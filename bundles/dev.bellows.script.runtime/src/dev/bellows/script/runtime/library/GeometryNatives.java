package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.runtime.natives.Native;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.util.stream.IntStream;

/** The distances and intersections of {@code Math3D}. */
final class GeometryNatives {
    private GeometryNatives() {}

    static void register(Natives natives) {
        Native boxes = call -> IntStream.range(0, 3)
                .allMatch(axis -> call.vector(0).get(axis) <= call.vector(3).get(axis)
                        && call.vector(2).get(axis) <= call.vector(1).get(axis));
        alike(natives, boxes, "IntersectionBoxBox", "CheckBoundBox");
        alike(natives, GeometryNatives::sphereAndBox, "IntersectionSphereAABB", "IntersectSphereBox");
        alike(natives, GeometryNatives::rayAndSphere, "IntersectionRaySphere", "IntersectRaySphere");
        alike(natives, GeometryNatives::rayAndBox, "IntersectionRayBox", "IntersectRayBox");
        alike(natives, call -> depthInCone(call) >= -call.number(1), "IntersectionSphereCone", "IntersectSphereCone");
        alike(
                natives,
                call -> depthInCone(call) >= call.number(1),
                "IntersectionWholeSphereCone",
                "IntersectWholeSphereCone");
        natives.define("Math3D.NearestPoint", call -> nearest(call.vector(2), call.vector(0), call.vector(1)));
        natives.define(
                "Math3D.PointLineSegmentDistance", call -> offSegment(call).length());
        natives.define(
                "Math3D.PointLineSegmentDistanceSqr", call -> offSegment(call).dot(offSegment(call)));
        natives.define(
                "Math3D.PointLineDistance",
                call -> call.vector(0)
                        .minus(call.vector(1))
                        .cross(call.vector(2).normalized())
                        .length());
    }

    private static void alike(Natives natives, Native code, String reforger, String dayZ) {
        natives.define("Math3D." + reforger, code);
        natives.define("Math3D." + dayZ, code);
    }

    private static Vector3 offSegment(NativeCall call) {
        return call.vector(0).minus(nearest(call.vector(0), call.vector(1), call.vector(2)));
    }

    private static Vector3 nearest(Vector3 point, Vector3 start, Vector3 end) {
        Vector3 along = end.minus(start);
        float square = along.dot(along);
        return square == 0
                ? start
                : start.plus(along.times(Math.clamp(point.minus(start).dot(along) / square, 0, 1)));
    }

    private static boolean sphereAndBox(NativeCall call) {
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
            float centre = call.vector(0).get(axis);
            double outside = Math.max(
                    0,
                    Math.max(
                            call.vector(2).get(axis) - centre,
                            centre - call.vector(3).get(axis)));
            square += outside * outside;
        }
        return Math.sqrt(square) <= call.number(1);
    }

    /** The distance along the ray, or -1. */
    private static float rayAndSphere(NativeCall call) {
        Vector3 toCentre = call.vector(2).minus(call.vector(0));
        float along = toCentre.dot(call.vector(1));
        double half = Math.sqrt(along * along - toCentre.dot(toCentre) + call.number(3) * call.number(3));
        return along + half >= 0 ? (float) Math.max(0, along - half) : -1;
    }

    /** The share of the way from start to end at which the box is entered, or -1. */
    private static float rayAndBox(NativeCall call) {
        float enters = 0;
        float leaves = 1;
        for (int axis = 0; axis < 3; axis++) {
            float start = call.vector(0).get(axis);
            float way = call.vector(1).get(axis) - start;
            float low = call.vector(2).get(axis) - start;
            float high = call.vector(3).get(axis) - start;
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
    private static double depthInCone(NativeCall call) {
        Vector3 offset = call.vector(0).minus(call.vector(2));
        Vector3 axis = call.vector(3).normalized();
        double margin = call.number(4) - Math.atan2(offset.cross(axis).length(), offset.dot(axis));
        return offset.length() * Math.sin(Math.clamp(margin, -Math.PI / 2, Math.PI / 2));
    }
}
