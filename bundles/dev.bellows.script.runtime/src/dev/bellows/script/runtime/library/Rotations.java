package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.runtime.natives.NativeCall;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Angles, matrices and quaternions as the games have them. Angles are yaw, pitch and roll in degrees; the rows of a
 * matrix are its right, up and forward axes, and then its position; a quaternion is x, y, z, w.
 */
final class Rotations {
    private Rotations() {}

    static Vector3 direction(double yaw, double pitch) {
        double across = Math.toRadians(yaw);
        double up = Math.toRadians(pitch);
        return Vector3.of(Math.sin(across) * Math.cos(up), Math.sin(up), Math.cos(across) * Math.cos(up));
    }

    static float yaw(Vector3 direction) {
        return (float) Math.toDegrees(Math.atan2(direction.x(), direction.z()));
    }

    static float pitch(Vector3 direction) {
        return (float) Math.toDegrees(Math.atan2(direction.y(), Math.hypot(direction.x(), direction.z())));
    }

    static Vector3[] matrix(Vector3 angles) {
        Vector3 forward = direction(angles.x(), angles.y());
        double yaw = Math.toRadians(angles.x());
        Vector3 right = Vector3.of(Math.cos(yaw), 0, -Math.sin(yaw));
        Vector3 up = forward.cross(right);
        float sine = (float) Math.sin(Math.toRadians(angles.z()));
        float cosine = (float) Math.cos(Math.toRadians(angles.z()));
        return new Vector3[] {
            right.times(cosine).minus(up.times(sine)), right.times(sine).plus(up.times(cosine)), forward
        };
    }

    static Vector3 angles(Vector3[] matrix) {
        Vector3 right = matrix[0].normalized();
        Vector3 forward = matrix[2].normalized();
        if (Math.hypot(forward.x(), forward.z()) < 1e-6) {
            return Vector3.of(Math.toDegrees(Math.atan2(-right.z(), right.x())), pitch(forward), 0);
        }
        return Vector3.of(
                yaw(forward),
                pitch(forward),
                Math.toDegrees(Math.atan2(-right.y(), matrix[1].normalized().y())));
    }

    static Vector3[] looking(Vector3 direction, Vector3 up) {
        Vector3 forward = direction.normalized();
        Vector3 right = up.cross(forward).normalized();
        return new Vector3[] {right, forward.cross(right), forward};
    }

    static Vector3 rotate(Vector3 vector, Vector3[] matrix) {
        return matrix[0].times(vector.x()).plus(matrix[1].times(vector.y())).plus(matrix[2].times(vector.z()));
    }

    static Vector3 rotateBack(Vector3 vector, Vector3[] matrix) {
        return new Vector3(vector.dot(matrix[0]), vector.dot(matrix[1]), vector.dot(matrix[2]));
    }

    /** Rodrigues' formula. */
    static Vector3 around(Vector3 vector, Vector3 axis, double cosine, double sine) {
        return vector.times((float) cosine)
                .plus(axis.cross(vector).times((float) sine))
                .plus(axis.times((float) (axis.dot(vector) * (1 - cosine))));
    }

    static float[] quaternion(Vector3[] m) {
        float[] squares = {
            1 + m[0].x() - m[1].y() - m[2].z(),
            1 - m[0].x() + m[1].y() - m[2].z(),
            1 - m[0].x() - m[1].y() + m[2].z(),
            1 + m[0].x() + m[1].y() + m[2].z()
        };
        float xy = m[0].y() + m[1].x();
        float xz = m[2].x() + m[0].z();
        float yz = m[1].z() + m[2].y();
        float xw = m[1].z() - m[2].y();
        float yw = m[2].x() - m[0].z();
        float zw = m[0].y() - m[1].x();
        float[][] products = {
            {squares[0], xy, xz, xw}, {xy, squares[1], yz, yw}, {xz, yz, squares[2], zw}, {xw, yw, zw, squares[3]}
        };
        int largest = 3;
        for (int i = 0; i < 3 && squares[3] <= 1; i++) {
            largest = squares[i] > squares[largest] ? i : largest;
        }
        return scaled(products[largest], 0.5 / Math.sqrt(squares[largest]));
    }

    static Vector3[] matrix(float[] quaternion) {
        Vector3 axis = new Vector3(quaternion[0], quaternion[1], quaternion[2]);
        return Stream.of(Vector3.RIGHT, Vector3.UP, Vector3.FORWARD)
                .map(unit -> {
                    Vector3 twice = axis.cross(unit).times(2);
                    return unit.plus(twice.times(quaternion[3])).plus(axis.cross(twice));
                })
                .toArray(Vector3[]::new);
    }

    static float[] scaled(float[] quaternion, double factor) {
        return blend(quaternion, factor, quaternion, 0);
    }

    static float[] blend(float[] one, double first, float[] other, double second) {
        float[] sum = new float[4];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = (float) (one[i] * first + other[i] * second);
        }
        return sum;
    }

    /** Half the angle of the shortest turn from one rotation to another. */
    static double arc(float[] one, float[] other) {
        double side = dot(one, other) < 0 ? -1 : 1;
        float[] apart = blend(one, 1, other, -side);
        float[] along = blend(one, 1, other, side);
        return 2 * Math.atan2(Math.sqrt(dot(apart, apart)), Math.sqrt(dot(along, along)));
    }

    /** Along that turn by some radians, or to its end. */
    static float[] towards(float[] from, float[] to, double radians) {
        double arc = arc(from, to);
        if (arc == 0 || radians / 2 >= arc) {
            return to;
        }
        double side = dot(from, to) < 0 ? -1 : 1;
        return blend(
                from, Math.sin(arc - radians / 2) / Math.sin(arc), to, side * Math.sin(radians / 2) / Math.sin(arc));
    }

    static float dot(float[] one, float[] other) {
        return one[0] * other[0] + one[1] * other[1] + one[2] * other[2] + one[3] * other[3];
    }

    static Vector3[] readMatrix(NativeCall call, int index, int rows) {
        ArrayInstance array = call.array(index);
        return IntStream.range(0, rows).mapToObj(array::get).toArray(Vector3[]::new);
    }

    static void write(NativeCall call, int index, Vector3... rows) {
        for (int i = 0; i < rows.length; i++) {
            call.array(index).set(i, rows[i]);
        }
    }

    static float[] readQuaternion(NativeCall call, int index) {
        float[] parts = new float[4];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = Values.toFloat(call.array(index).get(i));
        }
        return parts;
    }

    static void write(NativeCall call, int index, float[] quaternion) {
        for (int i = 0; i < quaternion.length; i++) {
            call.array(index).set(i, quaternion[i]);
        }
    }
}
