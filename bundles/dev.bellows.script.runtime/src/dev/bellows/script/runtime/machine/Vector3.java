package dev.bellows.script.runtime.machine;

/** A value of the type {@code vector}. */
public record Vector3(float x, float y, float z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);
    public static final Vector3 RIGHT = new Vector3(1, 0, 0);
    public static final Vector3 UP = new Vector3(0, 1, 0);
    public static final Vector3 FORWARD = new Vector3(0, 0, 1);

    public static Vector3 of(double x, double y, double z) {
        return new Vector3((float) x, (float) y, (float) z);
    }

    /** Reads up to three numbers that spaces or commas part; what is missing is zero. */
    public static Vector3 parse(String text) {
        float[] parts = new float[3];
        int at = 0;
        for (int i = 0; i < parts.length; i++) {
            while (at < text.length() && " \t,<".indexOf(text.charAt(at)) >= 0) {
                at++;
            }
            int end = NumberText.endOfFloat(text, at);
            parts[i] = end == at ? 0 : Float.parseFloat(text.substring(at, end));
            at = end;
        }
        return new Vector3(parts[0], parts[1], parts[2]);
    }

    public float get(int index) {
        return switch (index) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw ScriptError.badIndex(index, 3, "vector");
        };
    }

    public Vector3 with(int index, float value) {
        return switch (index) {
            case 0 -> new Vector3(value, y, z);
            case 1 -> new Vector3(x, value, z);
            case 2 -> new Vector3(x, y, value);
            default -> throw ScriptError.badIndex(index, 3, "vector");
        };
    }

    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    public Vector3 times(float factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    public Vector3 over(Vector3 other) {
        return new Vector3(x / other.x, y / other.y, z / other.z);
    }

    public float dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public float length() {
        return (float) Math.sqrt(dot(this));
    }

    /** Of length one; the zero vector stays as it is. */
    public Vector3 normalized() {
        float length = length();
        return length == 0 ? this : new Vector3(x / length, y / length, z / length);
    }

    /** As {@code ==} compares, for which the two zeros are equal. */
    public boolean isSameAs(Vector3 other) {
        return x == other.x && y == other.y && z == other.z;
    }

    /** The short form, as in {@code <0, 1.5, 0>}. */
    @Override
    public String toString() {
        return "<" + NumberText.of(x) + ", " + NumberText.of(y) + ", " + NumberText.of(z) + ">";
    }
}
