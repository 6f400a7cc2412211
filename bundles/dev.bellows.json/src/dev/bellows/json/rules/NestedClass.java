package dev.bellows.json.rules;

import dev.bellows.json.classes.ClassBody;
import dev.bellows.json.classes.JsonField;
import dev.bellows.json.classes.Lineage;
import dev.bellows.script.symbols.ClassSymbol;

/** A registered field whose class cannot take part: it is no {@code JsonApiStruct}, or one of another mod that registers nothing. */
final class NestedClass {
    static final String ID = "json-nested-class";

    private NestedClass() {}

    static void check(Struct struct) {
        struct.fields()
                .forEach((variable, field) -> field.shape().objectClass().ifPresent(nested -> {
                    if (field.standing() == JsonField.Standing.NO_STRUCT
                            && struct.body().registered().contains(field.name())) {
                        struct.script()
                                .findings()
                                .warning(
                                        variable,
                                        ID,
                                        "'" + field.name() + "' is registered, but " + nested
                                                + " does not extend JsonApiStruct, as a nested class has to");
                    } else if (field.standing() == JsonField.Standing.LOADED
                            && isForeignAndInert(nested.symbol(), struct)) {
                        struct.script()
                                .findings()
                                .warning(
                                        variable,
                                        RegistersNothing.ID,
                                        nested
                                                + " registers none of its fields, so JSON neither fills nor shows those of '"
                                                + field.name() + "'");
                    }
                }));
    }

    /** One of the same mod is reported where it is declared. */
    private static boolean isForeignAndInert(ClassSymbol nested, Struct struct) {
        return !nested.unit().mod().equals(struct.script().unit().mod())
                && Lineage.hasKnownFields(nested)
                && !Lineage.fields(nested).isEmpty()
                && Lineage.layers(nested).stream()
                        .noneMatch(layer -> ClassBody.unseen(layer).registersAnything());
    }
}
