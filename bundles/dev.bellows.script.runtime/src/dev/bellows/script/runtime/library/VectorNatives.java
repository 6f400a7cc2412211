package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.util.function.DoubleUnaryOperator;

/** The methods and constants of {@code vector}. */
final class VectorNatives {
    private VectorNatives() {}

    static void register(Natives natives) {
        natives.constant("vector.Zero", Vector3.ZERO);
        natives.constant("vector.One", new Vector3(1, 1, 1));
        natives.constant("vector.Up", Vector3.UP);
        natives.constant("vector.Right", Vector3.RIGHT);
        natives.constant("vector.Aside", Vector3.RIGHT);
        natives.constant("vector.Forward", Vector3.FORWARD);
        natives.operation("vector.Length", (v, _, _) -> ((Vector3) v).length());
        natives.operation("vector.LengthSq", (v, _, _) -> square((Vector3) v));
        natives.operation("vector.Normalized", (v, _, _) -> ((Vector3) v).normalized());
        natives.define("vector.Normalize", VectorNatives::normalize);
        natives.define("vector.NormalizeSize", VectorNatives::normalize);
        natives.operation("vector.Perpend", (v, _, _) -> ((Vector3) v).cross(Vector3.UP));
        natives.operation("vector.Direction", (a, b, _) -> between(a, b));
        natives.operation("vector.Distance", (a, b, _) -> between(a, b).length());
        natives.operation("vector.DistanceSq", (a, b, _) -> square(between(a, b)));
        natives.operation("vector.DistanceXZ", (a, b, _) -> flat(between(a, b)).length());
        natives.operation("vector.DistanceSqXZ", (a, b, _) -> square(flat(between(a, b))));
        natives.operation("vector.Dot", (a, b, _) -> ((Vector3) a).dot((Vector3) b));
        natives.operation("vector.DotXZ", (a, b, _) -> flat((Vector3) a).dot((Vector3) b));
        natives.operation(
                "vector.Lerp", (a, b, t) -> ((Vector3) a).plus(between(a, b).times((Float) t)));
        natives.operation(
                "vector.ToString",
                (v, beautify, _) ->
                        Values.isTrue(beautify) ? Values.text(v) : v.toString().replaceAll("[<>,]", ""));
        registerAngles(natives);
        natives.define(
                "vector.Multiply3",
                call -> Rotations.rotate(call.self(Vector3.class), Rotations.readMatrix(call, 0, 3)));
        natives.define(
                "vector.InvMultiply3",
                call -> Rotations.rotateBack(call.self(Vector3.class), Rotations.readMatrix(call, 0, 3)));
        natives.define("vector.Multiply4", call -> {
            Vector3[] matrix = Rotations.readMatrix(call, 0, 4);
            return Rotations.rotate(call.self(Vector3.class), matrix).plus(matrix[3]);
        });
        natives.define("vector.InvMultiply4", call -> {
            Vector3[] matrix = Rotations.readMatrix(call, 0, 4);
            return Rotations.rotateBack(call.self(Vector3.class).minus(matrix[3]), matrix);
        });
        natives.define("vector.ArrayToVec", call -> {
            ArrayInstance parts = call.array(0);
            return new Vector3(
                    Values.toFloat(parts.get(0)), Values.toFloat(parts.get(1)), Values.toFloat(parts.get(2)));
        });
    }

    private static void registerAngles(Natives natives) {
        natives.operation("vector.ToYaw", (v, _, _) -> Rotations.yaw((Vector3) v));
        natives.operation("vector.FromYaw", (degrees, _, _) -> Rotations.direction((Float) degrees, 0));
        // DayZ's two are angles of the screen's plane, counted from the x axis.
        natives.operation("vector.VectorToYaw", (v, _, _) ->
                (float) Math.toDegrees(Math.atan2(((Vector3) v).y(), ((Vector3) v).x())));
        natives.operation("vector.YawToVector", (degrees, _, _) -> {
            Vector3 heading = Rotations.direction((Float) degrees, 0);
            return new Vector3(heading.z(), heading.x(), 0);
        });
        natives.operation(
                "vector.VectorToAngles",
                (v, _, _) -> each(
                        new Vector3(Rotations.yaw((Vector3) v), Rotations.pitch((Vector3) v), 0),
                        angle -> MathNatives.wrap(angle, 0, 360)));
        natives.operation(
                "vector.AnglesToVector", (v, _, _) -> Rotations.direction(((Vector3) v).x(), ((Vector3) v).y()));
        natives.operation(
                "vector.GetRelAngles",
                (v, _, _) -> each((Vector3) v, angle -> angle == 180 ? angle : MathNatives.wrap(angle, -180, 180)));
        natives.define(
                "vector.MapAngles",
                call -> each(
                        call.self(Vector3.class),
                        angle -> MathNatives.mapAngle((float) angle, call.number(0), call.number(1), call.number(2))));
        natives.procedure(
                "vector.QuatFromAngles",
                call -> Rotations.write(call, 0, Rotations.quaternion(Rotations.matrix(call.self(Vector3.class)))));
        natives.procedure(
                "vector.RotationMatrixFromAngles",
                call -> Rotations.write(call, 0, Rotations.matrix(call.self(Vector3.class))));
        natives.define("vector.RotateAroundZeroDeg", call -> turned(call, Math.toRadians(call.number(2))));
        natives.define("vector.RotateAroundZeroRad", call -> turned(call, call.number(2)));
        natives.define(
                "vector.RotateAroundZero",
                call -> Rotations.around(call.vector(0), call.vector(1), call.number(2), call.number(3)));
        natives.define(
                "vector.RotateAroundPoint",
                call -> Rotations.around(
                                call.vector(1).minus(call.vector(0)), call.vector(2), call.number(3), call.number(4))
                        .plus(call.vector(0)));
    }

    private static Vector3 turned(NativeCall call, double radians) {
        return Rotations.around(call.vector(0), call.vector(1), Math.cos(radians), Math.sin(radians));
    }

    private static float normalize(NativeCall call) {
        Vector3 vector = call.self(Vector3.class);
        call.setSelf(vector.normalized());
        return vector.length();
    }

    private static Vector3 each(Vector3 vector, DoubleUnaryOperator change) {
        return Vector3.of(
                change.applyAsDouble(vector.x()), change.applyAsDouble(vector.y()), change.applyAsDouble(vector.z()));
    }

    private static Vector3 between(Object from, Object to) {
        return ((Vector3) to).minus((Vector3) from);
    }

    private static float square(Vector3 vector) {
        return vector.dot(vector);
    }

    static Vector3 flat(Vector3 vector) {
        return vector.with(1, 0);
    }
}
