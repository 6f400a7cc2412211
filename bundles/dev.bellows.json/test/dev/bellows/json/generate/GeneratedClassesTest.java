package dev.bellows.json.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Progress;
import dev.bellows.json.Workshop;
import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.json.syntax.JsonWriter;
import dev.bellows.resource.project.Dialect;
import dev.bellows.script.symbols.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratedClassesTest {
    private static final List<String> PLAIN_KEYS =
            List.of("name", "Name", "m_aItems", "size", "data", "context", "path", "entries", "_x1");
    private static final List<String> ODD_KEYS =
            List.of("max-men", "class", "string", "2nd", "größe", "a \"b\"", "a\\b");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void randomSamplesLoadAndAreWrittenBackEqual(Flavour flavour) throws Exception {
        Workshop workshop = new Workshop(folder).in(flavour == Flavour.DAYZ ? Dialect.DAYZ : Dialect.REFORGER);
        Namespace names = Namespace.whole(workshop.classes().program());
        List<String> keys = new ArrayList<>(PLAIN_KEYS);
        if (flavour.mechanism() == Mechanism.CONTEXT) {
            keys.addAll(ODD_KEYS);
        }
        Random random = new Random(9);
        StringBuilder main = new StringBuilder("void main() {\n");
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            String sample = JsonWriter.PRETTY.write(objects(random, keys, 3).get());
            JsonDocument document = JsonDocument.parse(sample);
            String name = "Sample" + i + "_";
            workshop.write(name + ".json", sample);
            workshop.write(
                    name + ".c",
                    GeneratedClasses.of(document, name, flavour, names).script()
                            + RoundTrip.function(flavour, name, name + ".json"));
            main.append("Trip" + name + "();\n");
            expected.add(RoundTrip.canonical(document.root(), flavour));
        }
        List<String> printed = workshop.run(main + "}");
        assertEquals(expected.size(), printed.size(), printed.getLast());
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(
                    expected.get(i),
                    RoundTrip.canonical(JsonDocument.parse(printed.get(i)).root(), flavour),
                    printed.get(i));
        }
        assertEquals(List.of(), workshop.scripts().check(workshop.project(), Progress.NONE));
    }

    /** Makes values of one random type, as the items of an array have. */
    private static Supplier<JsonValue> values(Random random, List<String> keys, int depth) {
        return switch (random.nextInt(depth == 0 ? 4 : 7)) {
            case 0 -> () -> JsonScalar.of(random.nextInt());
            case 1 ->
                () -> new JsonScalar(
                        JsonValue.Kind.NUMBER,
                        random.nextBoolean() ? "2" : Double.toString(random.nextGaussian() * 1e3),
                        0,
                        0);
            case 2 -> () -> JsonScalar.of(random.nextBoolean());
            case 3 ->
                () -> JsonScalar.of(List.of("", "gate", "a\"b\\c\n", "żółw 🐢").get(random.nextInt(4)));
            case 4 -> objects(random, keys, depth - 1);
            default -> {
                Supplier<JsonValue> items = values(random, keys, depth - 1);
                yield () -> JsonArray.of(
                        Stream.generate(items).limit(random.nextInt(4)).toList());
            }
        };
    }

    private static Supplier<JsonValue> objects(Random random, List<String> keys, int depth) {
        Map<String, Supplier<JsonValue>> members = new LinkedHashMap<>();
        for (int i = random.nextInt(7); i > 0; i--) {
            members.put(keys.get(random.nextInt(keys.size())), values(random, keys, depth));
        }
        return () -> {
            JsonObject object = JsonObject.empty();
            members.forEach((key, value) -> object.add(key, value.get()));
            return object;
        };
    }

    @Test
    void reportsWhatCannotBeAField() throws IOException {
        GeneratedClasses classes = generate(Flavour.STRUCT, """
                {"class": 1, "Color": 2, "a b": 3, "id": 76561198000000001, "mix": [1, "a"], "none": [], "rows": [{"x": 1}, {}]}""");
        assertEquals(
                List.of(
                        "\"class\" is a keyword, so it cannot be a field; it is left out",
                        "\"Color\" is the name of a type in the module game, so it cannot be a field; it is left out",
                        "\"a b\" is no identifier, so it cannot be a field; it is left out",
                        "76561198000000001 is beyond 32 bits, so it gets a float, which loses digits; a string would keep it",
                        "an item of \"mix\" is a string here and a number before, and no type takes both; it is left out",
                        "\"none\" is empty, which shows no type; it gets strings",
                        "only 1 of 2 objects have \"x\"; a save writes it in all"),
                classes.problems().stream().map(Problem::message).toList());
    }

    @Test
    void usesMapsAndTypedefsWhereTheLoaderHasThem() throws IOException {
        assertTrue(generate(Flavour.DAYZ, "{\"prices\": {\"7.62\": [1], \"9 mm\": [2]}}")
                .script()
                .contains("ref map<string, ref array<int> > prices;"));
        assertTrue(generate(Flavour.DAYZ, "[{\"a\": 1}]").script().contains("typedef array<ref CampItem> Camp;"));
        assertEquals("", generate(Flavour.STRUCT, "[{\"a\": 1}]").script());
        assertEquals("", generate(Flavour.DAYZ, "[1, \"a\"]").script());
    }

    @Test
    void aFieldMayBeNamedLikeAClassOfALaterModule() throws IOException {
        Program program = new Workshop(folder).withGame().classes().program();
        Namespace core = Namespace.of(program, "core").orElseThrow();
        assertEquals(
                List.of(),
                GeneratedClasses.of(JsonDocument.parse("{\"Color\": 1}"), "Camp", Flavour.STRUCT, core)
                        .problems());
        assertEquals("ColorJson", GeneratedClasses.nameFor("color.json", JsonDocument.parse("{}"), core));
    }

    private GeneratedClasses generate(Flavour flavour, String sample) throws IOException {
        Namespace names =
                Namespace.whole(new Workshop(folder).withGame().classes().program());
        return GeneratedClasses.of(JsonDocument.parse(sample), "Camp", flavour, names);
    }
}
