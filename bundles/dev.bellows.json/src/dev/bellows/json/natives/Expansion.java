package dev.bellows.json.natives;

import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Utf8;
import java.util.List;

/** Fills the registered fields of a {@code JsonApiStruct}, and tells it of each part of its object. */
record Expansion(Session session) implements Decoder.ObjectReader {
    @Override
    public void fill(Instance object, JsonObject json, Decoder decoder) {
        if (!StructNatives.isStruct(object)) {
            return;
        }
        Struct.tell(object, "OnExpand");
        decoder.fields(object, List.copyOf(Struct.of(object).registered()), json);
        for (JsonObject.Member member : json.members()) {
            String name = Utf8.encode(member.name());
            if (member.value() instanceof JsonArray array) {
                Struct.tell(object, "OnStartArray", name);
                for (int i = 0; i < array.items().size(); i++) {
                    part(object, "OnItem", i, array.items().get(i), name, decoder);
                }
                Struct.tell(object, "OnEndArray", array.items().size());
            } else {
                part(object, "On", name, member.value(), name, decoder);
            }
        }
    }

    /** @param place the key or the index, which the event takes first */
    private void part(Instance object, String prefix, Object place, JsonValue value, String name, Decoder decoder) {
        if (value instanceof JsonObject nested) {
            Struct.tell(object, prefix + "Object", place, name);
            Struct.of(object).takePushed().ifPresent(pushed -> fill(pushed, nested, decoder));
        } else if (value instanceof JsonScalar scalar
                && session.machine().program().isDayZ()) {
            switch (scalar.kind()) {
                case STRING -> Struct.tell(object, prefix + "String", place, Utf8.encode(scalar.text()));
                case BOOLEAN ->
                    Struct.tell(object, prefix + "Boolean", place, scalar.text().equals("true"));
                case NUMBER -> {
                    if (scalar.isInt()) {
                        Struct.tell(object, prefix + "Integer", place, (int) scalar.number());
                    } else {
                        Struct.tell(object, prefix + "Float", place, (float) scalar.number());
                    }
                }
                default -> {}
            }
        }
    }
}
