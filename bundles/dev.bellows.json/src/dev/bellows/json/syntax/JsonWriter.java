package dev.bellows.json.syntax;

import java.util.List;
import java.util.Optional;

/**
 * Writes a tree as text.
 *
 * @param indent one step of the indent; without it all goes on one line, with no spaces
 * @param arraysOnOneLine whether an indented text keeps the items of an array on one line
 */
public record JsonWriter(Optional<String> indent, boolean arraysOnOneLine) {
    public static final JsonWriter COMPACT = new JsonWriter(Optional.empty(), false);
    public static final JsonWriter PRETTY = new JsonWriter(Optional.of("    "), false);

    public String write(JsonValue value) {
        StringBuilder text = new StringBuilder();
        write(value, 0, text);
        return text.toString();
    }

    private void write(JsonValue value, int depth, StringBuilder text) {
        switch (value) {
            case JsonObject object -> writeObject(object.members(), depth, text);
            case JsonArray array -> writeArray(array.items(), depth, text);
            case JsonScalar scalar ->
                text.append(scalar.kind() == JsonValue.Kind.STRING ? JsonScalar.quote(scalar.text()) : scalar.text());
        }
    }

    private void writeObject(List<JsonObject.Member> members, int depth, StringBuilder text) {
        text.append('{');
        for (int i = 0; i < members.size(); i++) {
            text.append(i == 0 ? "" : ",").append(newLine(depth + 1));
            text.append(JsonScalar.quote(members.get(i).name())).append(indent.isPresent() ? ": " : ":");
            write(members.get(i).value(), depth + 1, text);
        }
        text.append(members.isEmpty() ? "" : newLine(depth)).append('}');
    }

    private void writeArray(List<JsonValue> items, int depth, StringBuilder text) {
        text.append('[');
        for (int i = 0; i < items.size(); i++) {
            text.append(i == 0 ? "" : arraysOnOneLine ? ", " : ",").append(arraysOnOneLine ? "" : newLine(depth + 1));
            write(items.get(i), depth + 1, text);
        }
        text.append(items.isEmpty() || arraysOnOneLine ? "" : newLine(depth)).append(']');
    }

    private String newLine(int depth) {
        return indent.map(step -> "\n" + step.repeat(depth)).orElse("");
    }
}
