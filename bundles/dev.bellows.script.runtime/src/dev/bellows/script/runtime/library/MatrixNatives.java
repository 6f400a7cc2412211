package dev.bellows.script.runtime.library;

import static dev.bellows.script.runtime.library.Rotations.readMatrix;
import static dev.bellows.script.runtime.library.Rotations.readQuaternion;
import static dev.bellows.script.runtime.library.Rotations.write;

import dev.bellows.script.runtime.code.Stores;
import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** The matrices and quaternions of {@code Math3D}. */
final class MatrixNatives {
    private static final Vector3[] IDENTITY = {Vector3.RIGHT, Vector3.UP, Vector3.FORWARD, Vector3.ZERO};

    private MatrixNatives() {}

    static void register(Natives natives) {
        for (int rows : new int[] {3, 4}) {
            natives.procedure("Math3D.MatrixIdentity" + rows, call -> write(call, 0, Arrays.copyOf(IDENTITY, rows)));
            natives.procedure("Math3D.MatrixMultiply" + rows, call -> multiply(call, rows, false));
            natives.procedure("Math3D.MatrixInvMultiply" + rows, call -> multiply(call, rows, true));
            natives.procedure(
                    "Math3D.MatrixGetInverse" + rows, call -> write(call, 1, inverse(readMatrix(call, 0, rows))));
            natives.procedure(
                    "Math3D.MatrixInverse" + rows, call -> write(call, 0, inverse(readMatrix(call, 0, rows))));
            natives.procedure("Math3D.MatrixOrthogonalize" + rows, call -> {
                Vector3[] matrix = readMatrix(call, 0, 3);
                write(call, 0, Rotations.looking(matrix[2], matrix[1]));
            });
        }
        natives.procedure("Math3D.AnglesToMatrix", call -> write(call, 1, Rotations.matrix(call.vector(0))));
        natives.procedure("Math3D.YawPitchRollMatrix", call -> write(call, 1, Rotations.matrix(call.vector(0))));
        natives.define("Math3D.MatrixToAngles", call -> Rotations.angles(readMatrix(call, 0, 3)));
        natives.define("Math3D.MatrixToAnglesAndScale", call -> {
            call.set(1, Rotations.angles(readMatrix(call, 0, 3)));
            return readMatrix(call, 0, 1)[0].length();
        });
        natives.procedure(
                "Math3D.DirectionAndUpMatrix",
                call -> write(call, 2, Rotations.looking(call.vector(0), call.vector(1))));
        natives.procedure("Math3D.MatrixFromForwardVec", call -> {
            Vector3 forward = call.vector(0);
            write(call, 1, Rotations.matrix(new Vector3(Rotations.yaw(forward), Rotations.pitch(forward), 0)));
        });
        natives.procedure("Math3D.MatrixFromUpVec", call -> {
            Vector3 up = call.vector(0).normalized();
            Vector3 forward = (Math.abs(up.x()) < 0.999f ? Vector3.RIGHT : Vector3.UP.times(-up.x())).cross(up);
            write(call, 1, Rotations.looking(forward, up));
        });
        natives.procedure("Math3D.MatrixCopy", call -> Stores.Elements.copy(call.array(1), call.array(0)));
        natives.procedure("Math3D.MatrixNormalize", call -> changeAxes(call, Vector3::normalized));
        natives.procedure("Math3D.MatrixScale", call -> changeAxes(call, axis -> axis.times(call.number(1))));
        registerQuaternions(natives);
    }

    private static void registerQuaternions(Natives natives) {
        natives.procedure("Math3D.MatrixToQuat", call -> write(call, 1, Rotations.quaternion(readMatrix(call, 0, 3))));
        natives.procedure("Math3D.QuatToMatrix", call -> write(call, 1, Rotations.matrix(readQuaternion(call, 0))));
        natives.define("Math3D.QuatToAngles", call -> Rotations.angles(Rotations.matrix(readQuaternion(call, 0))));
        natives.procedure("Math3D.QuatIdentity", call -> write(call, 0, new float[] {0, 0, 0, 1}));
        natives.procedure("Math3D.QuatCopy", call -> write(call, 1, readQuaternion(call, 0)));
        natives.define("Math3D.QuatDot", call -> Rotations.dot(readQuaternion(call, 0), readQuaternion(call, 1)));
        natives.define("Math3D.QuatAngle", call ->
                (float) (2 * Rotations.arc(readQuaternion(call, 0), readQuaternion(call, 1))));
        natives.procedure(
                "Math3D.QuatRotateTowards",
                call -> write(
                        call,
                        0,
                        Rotations.towards(
                                readQuaternion(call, 1), readQuaternion(call, 2), Math.toRadians(call.number(3)))));
        natives.define("Math3D.QuatNorm", call -> norm(call, 0));
        natives.define("Math3D.QuatLength", call -> (float) Math.sqrt(norm(call, 0)));
        natives.define("Math3D.QuatNormalize", call -> {
            float length = (float) Math.sqrt(norm(call, 0));
            write(call, 0, Rotations.scaled(readQuaternion(call, 0), length == 0 ? 1 : 1 / length));
            return length;
        });
        natives.procedure(
                "Math3D.QuatScale", call -> write(call, 0, Rotations.scaled(readQuaternion(call, 0), call.number(1))));
        natives.procedure("Math3D.QuatConjugate", call -> write(call, 0, conjugate(readQuaternion(call, 1))));
        natives.procedure(
                "Math3D.QuatInverse",
                call -> write(call, 0, Rotations.scaled(conjugate(readQuaternion(call, 1)), 1 / norm(call, 1))));
        natives.procedure(
                "Math3D.QuatLerp",
                call -> write(
                        call,
                        0,
                        Rotations.blend(
                                readQuaternion(call, 1), 1 - call.number(3), readQuaternion(call, 2), call.number(3))));
        natives.procedure(
                "Math3D.QuatMultiply",
                call -> write(call, 0, product(readQuaternion(call, 1), readQuaternion(call, 2))));
    }

    private static float norm(NativeCall call, int index) {
        return Rotations.dot(readQuaternion(call, index), readQuaternion(call, index));
    }

    private static float[] conjugate(float[] q) {
        return new float[] {-q[0], -q[1], -q[2], q[3]};
    }

    private static float[] product(float[] a, float[] b) {
        Vector3 one = new Vector3(a[0], a[1], a[2]);
        Vector3 other = new Vector3(b[0], b[1], b[2]);
        Vector3 axis = other.times(a[3]).plus(one.times(b[3])).plus(one.cross(other));
        return new float[] {axis.x(), axis.y(), axis.z(), a[3] * b[3] - one.dot(other)};
    }

    private static void changeAxes(NativeCall call, UnaryOperator<Vector3> change) {
        write(call, 0, Arrays.stream(readMatrix(call, 0, 3)).map(change).toArray(Vector3[]::new));
    }

    private static void multiply(NativeCall call, int rows, boolean inverted) {
        Vector3[] outer = readMatrix(call, 0, rows);
        Vector3[] result = readMatrix(call, 1, rows);
        for (int i = 0; i < rows; i++) {
            Vector3 shift = i == 3 ? outer[3] : Vector3.ZERO;
            result[i] = inverted
                    ? Rotations.rotateBack(result[i].minus(shift), outer)
                    : Rotations.rotate(result[i], outer).plus(shift);
        }
        write(call, 2, result);
    }

    private static Vector3[] inverse(Vector3[] matrix) {
        Vector3[] cofactors = {matrix[1].cross(matrix[2]), matrix[2].cross(matrix[0]), matrix[0].cross(matrix[1])};
        float scale = 1 / matrix[0].dot(cofactors[0]);
        Vector3[] result = new Vector3[matrix.length];
        for (int i = 0; i < result.length; i++) {
            Vector3 row = i == 3 ? matrix[3].times(-1) : IDENTITY[i];
            result[i] = Rotations.rotateBack(row, cofactors).times(scale);
        }
        return result;
    }
}
