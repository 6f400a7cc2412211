package dev.bellows.json.syntax;

import java.util.List;

/** An array. */
public record JsonArray(List<JsonValue> items, int offset, int end) implements JsonValue {
    public static JsonArray of(List<JsonValue> items) {
        return new JsonArray(items, 0, 0);
    }

    @Override
    public Kind kind() {
        return Kind.ARRAY;
    }

    @Override
    public String summary() {
        return "[" + items.size() + (items.size() == 1 ? " item]" : " items]");
    }
}
