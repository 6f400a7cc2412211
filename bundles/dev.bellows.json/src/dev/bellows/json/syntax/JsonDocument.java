package dev.bellows.json.syntax;

import dev.bellows.core.text.ConflictMarkers;
import dev.bellows.script.typing.Finding;
import java.util.ArrayList;
import java.util.List;

/**
 * A text read as strict JSON. Jackson decides whether it is valid. A text that it refuses is read again leniently, to
 * explain each slip and to give an editor as much of the tree as there is.
 *
 * @param errors in the order of the text; empty exactly when the text is JSON
 */
public record JsonDocument(String text, JsonValue root, List<Finding> errors) {
    public static JsonDocument parse(String text) {
        try {
            return new JsonDocument(text, StrictReader.read(text), List.of());
        } catch (StrictReader.Refusal refusal) {
            LenientReader reader = new LenientReader(text);
            JsonValue root = reader.read();
            List<Finding> errors = ConflictMarkers.find(text).stream()
                    .map(conflict -> new Finding(conflict, List.of()))
                    .toList();
            if (errors.isEmpty()) {
                errors = reader.errors();
            }
            return new JsonDocument(
                    text, root, errors.isEmpty() ? List.of(new Finding(refusal.problem(), List.of())) : errors);
        }
    }

    public boolean isValid() {
        return errors.isEmpty();
    }

    /** Every value, each before those within it. */
    public List<JsonValue> values() {
        List<JsonValue> values = new ArrayList<>();
        collect(root, values);
        return values;
    }

    private static void collect(JsonValue value, List<JsonValue> values) {
        values.add(value);
        switch (value) {
            case JsonObject object -> object.members().forEach(member -> collect(member.value(), values));
            case JsonArray array -> array.items().forEach(item -> collect(item, values));
            case JsonScalar _ -> {}
        }
    }
}
