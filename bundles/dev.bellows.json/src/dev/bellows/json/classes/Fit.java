package dev.bellows.json.classes;

import dev.bellows.json.classes.Shape.Form;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.json.syntax.JsonValue.Kind;

/** Whether a value goes into a type, leaving aside what lies within it. The preview and the interpreter both ask this. */
public enum Fit {
    FITS,
    WRONG_TYPE,
    NULL_INTO_PRIMITIVE,
    FRACTION_INTO_INT,
    BEYOND_32_BITS,
    BETWEEN_BOOL_AND_NUMBER,
    OPAQUE;

    public static Fit of(JsonValue value, Shape shape, Mechanism mechanism) {
        Form form = shape.form();
        if (value.kind() == Kind.NULL && (form == Form.OBJECT || form == Form.LIST || form == Form.MAP)) {
            return FITS;
        }
        if (form == Form.OPAQUE) {
            return OPAQUE;
        }
        return switch (value) {
            case JsonObject _ -> fitsIf(form == Form.OBJECT || form == Form.MAP);
            case JsonArray array -> fitsIf(form == Form.LIST || form == Form.VECTOR && isVector(array));
            case JsonScalar scalar -> ofScalar(scalar, form, mechanism);
        };
    }

    private static Fit ofScalar(JsonScalar value, Form form, Mechanism mechanism) {
        return switch (value.kind()) {
            case NULL -> NULL_INTO_PRIMITIVE;
            case STRING -> fitsIf(form == Form.STRING);
            case BOOLEAN -> form == Form.INT ? BETWEEN_BOOL_AND_NUMBER : fitsIf(form == Form.BOOL);
            case NUMBER ->
                switch (form) {
                    case FLOAT -> Float.isFinite((float) value.number()) ? FITS : BEYOND_32_BITS;
                    case INT -> value.isInt() ? FITS : value.isInteger() ? BEYOND_32_BITS : FRACTION_INTO_INT;
                    case BOOL ->
                        mechanism == Mechanism.SERIALIZER && value.text().matches("[01]")
                                ? FITS
                                : BETWEEN_BOOL_AND_NUMBER;
                    default -> WRONG_TYPE;
                };
            default -> WRONG_TYPE;
        };
    }

    private static boolean isVector(JsonArray array) {
        return array.items().size() == 3 && array.items().stream().allMatch(item -> item.kind() == Kind.NUMBER);
    }

    private static Fit fitsIf(boolean fits) {
        return fits ? FITS : WRONG_TYPE;
    }
}
