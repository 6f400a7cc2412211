package dev.bellows.script.runtime.machine;

import dev.bellows.script.symbols.Type;
import org.eclipse.jdt.annotation.Nullable;

/** How the values of a type are held. Numbers travel as the 32 bits of an int, all others as Java objects. */
public enum Kind {
    /** Boxed as an {@link Integer}; also enums. */
    INT,
    /** Boxed as a {@link Boolean}. */
    BOOL,
    /** Boxed as a {@link Float}. */
    FLOAT,
    /** A {@link String} with one byte of UTF-8 in each char; see {@link Utf8}. */
    STRING,
    /** A {@link Vector3}. */
    VECTOR,
    /** A {@link RuntimeType} or null. */
    TYPENAME,
    /** A {@link Callback} or null. */
    FUNCTION,
    /** An {@link Instance} or null; also static arrays. */
    OBJECT,
    /** Any boxed value. */
    ANY,
    VOID;

    public static Kind of(Type type) {
        return switch (type.category()) {
            case INT -> INT;
            case BOOL -> BOOL;
            case FLOAT -> FLOAT;
            case STRING -> STRING;
            case VECTOR -> VECTOR;
            case TYPENAME -> TYPENAME;
            case FUNCTION -> FUNCTION;
            case OBJECT, STATIC_ARRAY, NULL -> OBJECT;
            case LIST, OPEN -> ANY;
            case VOID -> VOID;
        };
    }

    public boolean isNumber() {
        return this == INT || this == FLOAT || this == BOOL;
    }

    /** Whether a value of this kind may be an object, whose references are counted. */
    public boolean isCounted() {
        return this == OBJECT || this == ANY;
    }

    /** What a variable holds before anything is assigned to it. */
    public @Nullable Object zero() {
        return switch (this) {
            case INT, BOOL, FLOAT -> box(0);
            case STRING -> "";
            case VECTOR -> Vector3.ZERO;
            default -> null;
        };
    }

    public Object box(int bits) {
        if (this == FLOAT) {
            return Float.intBitsToFloat(bits);
        }
        if (this == BOOL) {
            return bits != 0;
        }
        return bits;
    }

    /** The bits of any boxed value as a number of this kind. */
    public int unbox(@Nullable Object value) {
        if (this == FLOAT) {
            return Float.floatToRawIntBits(Values.toFloat(value));
        }
        if (this == BOOL) {
            return Values.isTrue(value) ? 1 : 0;
        }
        return Values.toInt(value);
    }
}
