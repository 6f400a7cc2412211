package dev.bellows.script.runtime.machine;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** What can be done with any boxed value. */
public final class Values {
    private Values() {}

    /** The value, or null if it is an object that has been destroyed. Every read of a reference goes through this. */
    public static @Nullable Object live(@Nullable Object value) {
        return value instanceof Instance object && object.isDead() ? null : value;
    }

    public static void retain(@Nullable Object value) {
        if (value instanceof Instance object) {
            object.retain();
        }
    }

    public static void release(@Nullable Object value) {
        if (value instanceof Instance object) {
            object.release();
        }
    }

    public static boolean isTrue(@Nullable Object value) {
        if (value instanceof Instance object) {
            return !object.isDead();
        }
        return switch (value) {
            case null -> false;
            case Boolean flag -> flag;
            case Number number -> number.floatValue() != 0;
            case String text -> !text.isEmpty();
            case Vector3 vector -> !vector.isSameAs(Vector3.ZERO);
            default -> true;
        };
    }

    /** An object counts as its address. */
    public static int toInt(@Nullable Object value) {
        if (value instanceof Integer number) {
            return number;
        }
        return switch (live(value)) {
            case null -> 0;
            case Float number -> number.intValue();
            case Boolean flag -> flag ? 1 : 0;
            case Instance object -> object.id();
            default -> throw new ScriptError(quoted(value) + " is not a number");
        };
    }

    public static float toFloat(@Nullable Object value) {
        return value instanceof Float number ? number : toInt(value);
    }

    /** As {@code ==} compares. */
    public static boolean same(@Nullable Object one, @Nullable Object other) {
        if (one instanceof String text) {
            return text.equals(other);
        }
        if (one instanceof Vector3 left && other instanceof Vector3 right) {
            return left.isSameAs(right);
        }
        if (isNumber(one) && isNumber(other)) {
            return one instanceof Float || other instanceof Float
                    ? toFloat(one) == toFloat(other)
                    : toInt(one) == toInt(other);
        }
        return Objects.equals(live(one), live(other));
    }

    public static boolean isNumber(@Nullable Object value) {
        return value instanceof Number || value instanceof Boolean;
    }

    /** The order of a sorted array or a set. Objects go by their addresses. */
    public static int compare(@Nullable Object one, @Nullable Object other) {
        if (one instanceof String left && other instanceof String right) {
            return left.compareTo(right);
        }
        if (one instanceof Vector3 left && other instanceof Vector3 right) {
            int order = 0;
            for (int i = 0; i < 3 && order == 0; i++) {
                order = Float.compare(left.get(i) + 0f, right.get(i) + 0f);
            }
            return order;
        }
        if (one instanceof Float left && other instanceof Float right) {
            return Float.compare(left + 0f, right + 0f);
        }
        if (one instanceof RuntimeType || one instanceof Callback || other instanceof RuntimeType) {
            return text(one).compareTo(text(other));
        }
        return Integer.compare(rank(one), rank(other));
    }

    private static int rank(@Nullable Object value) {
        return value instanceof Instance object ? object.id() : toInt(value);
    }

    /** The script string that joining a value to a string gives. */
    public static String text(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        return switch (live(value)) {
            case null -> "NULL";
            case Float number -> NumberText.of(number);
            case Vector3 vector ->
                "<" + NumberText.fixed(vector.x(), 6) + ", " + NumberText.fixed(vector.y(), 6) + ", "
                        + NumberText.fixed(vector.z(), 6) + ">";
            case Object other -> other.toString();
        };
    }

    /** The script string that shows the value of a variable: a string is in quotes, and a vector is short. */
    public static String quoted(@Nullable Object value) {
        if (value instanceof String text) {
            return "'" + text + "'";
        }
        return value instanceof Vector3 vector ? vector.toString() : text(value);
    }
}
