package dev.bellows.json.generate;

import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.json.syntax.JsonValue.Kind;
import dev.bellows.json.syntax.JsonWriter;
import java.util.stream.Collectors;

/** Scripts that load a sample into generated classes and print it again, and the comparison of the two. */
final class RoundTrip {
    private RoundTrip() {}

    /** A function, {@code Trip} and the name, that prints the JSON of a class after it has loaded a file. */
    static String function(Flavour flavour, String name, String path) {
        String loading = switch (flavour) {
            case STRUCT -> "data.LoadFromFile(\"%2$s\"); data.Pack(); string json = data.AsString();";
            case CONTEXT_1_6, CONTEXT_1_7 -> "%1$sFile.Load(\"%2$s\", data); string json = %1$sFile.ToJson(data);";
            case DAYZ ->
                "string json, error; JsonFileLoader<%1$s>.LoadFile(\"%2$s\", data, error);"
                        + " JsonFileLoader<%1$s>.MakeData(data, json, error, false);";
        };
        return ("void Trip%1$s() { %1$s data = new %1$s(); " + loading + " Print(\"\" + json); }\n")
                .formatted(name, path);
    }

    /** The same text for values that a game cannot tell apart: keys are sorted, numbers are floats, DayZ's bools numbers. */
    static String canonical(JsonValue value, Flavour flavour) {
        return switch (value) {
            case JsonObject object ->
                object.members().stream()
                        .map(member -> JsonScalar.quote(member.name()) + ":" + canonical(member.value(), flavour))
                        .sorted()
                        .collect(Collectors.joining(",", "{", "}"));
            case JsonArray array ->
                array.items().stream().map(item -> canonical(item, flavour)).collect(Collectors.joining(",", "[", "]"));
            case JsonScalar scalar when scalar.kind() == Kind.NUMBER -> Float.toString((float) scalar.number() + 0f);
            case JsonScalar scalar
            when scalar.kind() == Kind.BOOLEAN && flavour == Flavour.DAYZ ->
                scalar.text().equals("true") ? "1.0" : "0.0";
            case JsonScalar scalar -> JsonWriter.COMPACT.write(scalar);
        };
    }
}
