package dev.bellows.json.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.core.text.SourceText;
import dev.bellows.script.typing.Finding;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JsonDocumentTest {
    private static final String SAMPLE = """
            {
            	"name": "Gate \\"7\\" \\u00e9",
            	"sizes": [1, -2.5e3, 0],
            	"posts": [
            		{
            			"manned": true,
            			"note": null
            		},
            		{}
            	]
            }
            """;

    /** A text with one slip, its place and message, and the text after the fix. */
    static Stream<Arguments> slips() {
        return Stream.of(
                slip("{\n  // why\n  'a': 1\n}", "2:3 JSON has no comments", "{\n  'a': 1\n}"),
                slip("{'a': 1 /* why */}", "1:9 JSON has no comments", "{'a': 1}"),
                slip("```json\n{}", "1:1 this is a Markdown fence, which is no part of JSON", "{}"),
                slip("{'a': [1, 2,]}", "1:12 no comma may follow the last value", "{'a': [1, 2]}"),
                slip("{'a': {'b': 1};\n}", "1:15 JSON has no ';'; remove it", "{'a': {'b': 1}\n}"),
                slip("{'a': 1; 'b': 2}", "1:8 JSON has no ';'; values are parted by ','", "{'a': 1, 'b': 2}"),
                slip("{'a': 1};", "1:9 JSON has no ';'; remove it", "{'a': 1}"),
                slip("{'a': .5}", "1:7 a number cannot start with '.'; write '0.5'", "{'a': 0.5}"),
                slip("{'a': -.5}", "1:7 a number cannot start with '.'; write '-0.5'", "{'a': -0.5}"),
                slip("{'a': 5.}", "1:7 a digit has to follow the '.' of a number; write '5.0'", "{'a': 5.0}"),
                slip("{'a': 007}", "1:7 a number cannot have leading zeros; write '7'", "{'a': 7}"),
                slip("{'a': 1.5f}", "1:7 a number takes no 'f'; write '1.5'", "{'a': 1.5}"),
                slip("{'a': 0xFF}", "1:7 JSON has no hexadecimal numbers; write '255'", "{'a': 255}"),
                slip("{'a': True}", "1:7 true is written in lower case; write 'true'", "{'a': true}"),
                slip("{'a': flase}", "1:7 'flase' is no value; write 'false'", "{'a': false}"),
                slip(
                        "{'a': north gate}",
                        "1:7 'north gate' is no value; text needs double quotes",
                        "{'a': 'north gate'}"),
                slip(
                        "{'a': 'x\r\ny',\n'b': 1}",
                        "1:9 a string cannot hold a line end; write \\n",
                        "{'a': 'x\\ny',\n'b': 1}"),
                slip(
                        "{'a': 'x,\n'b': 1}",
                        "1:7 this string is not closed before the end of its line",
                        "{'a': 'x',\n'b': 1}"),
                slip(
                        "{'a': 'C:\\mods\\new'}",
                        "1:10 \\m is no escape; write \\\\ for a backslash",
                        "{'a': 'C:\\\\mods\\\\new'}"),
                slip(
                        "{'a': 'C:\\',\n'b': 1}",
                        "1:10 this backslash escapes the quote, so the string is not closed; write \\\\ for a backslash",
                        "{'a': 'C:\\\\',\n'b': 1}"),
                slip("{'a': \u201cx\u201d}", "1:7 a string needs straight double quotes, not \u201c", "{'a': 'x'}"),
                slip("{a: 1}", "1:2 the key 'a' needs double quotes", "{'a': 1}"),
                slip("{'a' = 1}", "1:6 ':' follows a key, not '='", "{'a' : 1}"),
                slip("{'a' 1}", "1:5 ':' is missing after the key", "{'a': 1}"),
                slip("{'a': 1\n'b': 2}", "1:8 ',' is missing", "{'a': 1,\n'b': 2}"),
                slip(
                        "{'a': 1, in metres, roughly\n'b': 2}",
                        "1:10 'in metres, roughly' is neither a key nor a value",
                        "{'a': 1, \n'b': 2}"),
                slip("{'a':\u00a01}", "1:6 the invisible character U+00A0 is no white space in JSON", "{'a': 1}"),
                slip(
                        "{'a': [1,\n'b': 2}",
                        "1:9 ']' is missing: the '[' of line 1 is not closed",
                        "{'a': [1],\n'b': 2}"),
                slip(
                        "[{'a': 1,\n{'a': 2}]",
                        "1:9 '}' is missing: the '{' of line 1 is not closed",
                        "[{'a': 1},\n{'a': 2}]"),
                slip(
                        "{\n 'a': {\n  'b': 1\n}",
                        "3:9 '}' is missing: the '{' of line 2 is not closed",
                        "{\n 'a': {\n  'b': 1}\n}"),
                slip("{'a': [1}}", "1:9 the '[' of line 1 has to be closed with ']'", "{'a': [1]}"),
                slip("{'a': [1]]}", "1:10 this ']' closes nothing", "{'a': [1]}"),
                slip("", "1:1 there is no JSON in this file; an empty object is {}", "{}"));
    }

    private static Arguments slip(String text, String error, String mended) {
        return Arguments.of(text.replace('\'', '"'), error, mended.replace('\'', '"'));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void explainsAndMendsASlip(String text, String error, String mended) {
        JsonDocument document = JsonDocument.parse(text);
        assertEquals(List.of(error), errors(document));
        assertEquals(mended, document.errors().getFirst().fixes().getFirst().applyTo(text));
        assertTrue(JsonDocument.parse(mended).isValid());
    }

    @Test
    void reportsEverySlipAndKeepsTheTree() {
        JsonDocument document = JsonDocument.parse("{\n'a': .5, // x\n\"b\":\n\"c\": [1,],\n}");
        assertEquals(
                List.of("2:1", "2:6", "2:10", "3:5", "4:8", "4:10"),
                errors(document).stream().map(error -> error.split(" ")[0]).toList());
        assertEquals(
                List.of("a", "b", "c"),
                ((JsonObject) document.root())
                        .members().stream().map(JsonObject.Member::name).toList());
    }

    @Test
    void placesEveryValue() {
        JsonDocument document = JsonDocument.parse(SAMPLE);
        for (JsonValue value : document.values()) {
            JsonValue again = JsonDocument.parse(SAMPLE.substring(value.offset(), value.end()))
                    .root();
            assertEquals(JsonWriter.COMPACT.write(value), JsonWriter.COMPACT.write(again));
        }
        assertEquals(
                "Gate \"7\" \u00e9",
                ((JsonScalar) ((JsonObject) document.root()).get("name").orElseThrow()).text());
    }

    @Test
    void refusesRunawayNestingAndNamesAConflict() {
        assertEquals(
                List.of("1:201 this is nested more than 200 deep"),
                errors(JsonDocument.parse("[".repeat(50_000) + "]".repeat(50_000))));
        JsonDocument merged = JsonDocument.parse("{\n<<<<<<< a\n\"a\": 1\n=======\n\"a\": 2\n>>>>>>> b\n}");
        assertEquals(
                List.of("merge-conflict"),
                merged.errors().stream().map(error -> error.problem().rule()).toList());
    }

    @Test
    void offersToDropEitherOfTwoEqualKeys() {
        String text = "{\"a\": 1,\n\"b\": 2, \"\\u0061\": 3}";
        Finding finding = Conventions.duplicateKeys(JsonDocument.parse(text)).getFirst();
        assertEquals(
                "the key \"a\" is already on line 1; which value the game takes is not documented",
                finding.problem().message());
        assertEquals(
                List.of("{\"a\": 1,\n\"b\": 2}", "{\"b\": 2, \"\\u0061\": 3}"),
                finding.fixes().stream().map(fix -> fix.applyTo(text)).toList());
    }

    @Test
    void givesTheVerdictsOfTheJsonTestSuite() throws IOException {
        Map<String, Integer> right = new TreeMap<>();
        for (Path file : TestFiles.below(TestFiles.sample("json-test-suite"), ".json")) {
            String kind = file.getFileName().toString().substring(0, 2);
            String text = SourceText.read(file).text();
            assertEquals(kind.equals("y_"), JsonDocument.parse(text).isValid(), file.toString());
            assertReadersAgree(text);
            right.merge(kind, 1, Integer::sum);
        }
        assertEquals(Map.of("y_", 95, "n_", 157), right);
    }

    @Test
    void formatsOnlyWhiteSpace() {
        assertEquals(SAMPLE, JsonFormatter.format(JsonDocument.parse(SAMPLE)));
        assertEquals(
                "{\n\t\"a\": [1, 2.50],\n\t\"b\": {\n\t\t\"c\": []\n\t}\n}\n",
                JsonFormatter.format(JsonDocument.parse(" {\"a\":[ 1,2.50 ],\"b\":{\"c\":[\n]}}")));
        assertEquals(
                "{\r\n  \"a\": 1, // why\r\n\r\n  \"b\": [\r\n    2,\r\n  ]\r\n}\r\n",
                JsonFormatter.format(JsonDocument.parse("{\r\n  \"a\" :1,   // why\r\n\r\n\r\n\"b\":[\r\n2,]}")));
        assertEquals(List.of(), JsonFormatter.edits(JsonDocument.parse("{\"a\":[1}")));
    }

    @Property(tries = 3000, seed = "9")
    void survivesDamageAndExplainsExactlyWhatJacksonRefuses(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> pieces = List.of(
                "{", "}", "[", "]", ",", ":", "\"", "\\", "\n", " ", "0", "-", ".", "e", "/*", "//", "'", "x", "\u00a0",
                "");
        StringBuilder damaged = new StringBuilder(SAMPLE);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(damaged.length());
            damaged.replace(
                    at, Math.min(damaged.length(), at + random.nextInt(4)), pieces.get(random.nextInt(pieces.size())));
        }
        String text =
                damaged.substring(0, random.nextInt(8) == 0 ? random.nextInt(damaged.length()) : damaged.length());
        assertReadersAgree(text);
        JsonDocument document = JsonDocument.parse(text);
        for (Finding error : document.errors()) {
            assertTrue(error.problem().offset() + error.problem().length() <= text.length(), text);
            error.fixes().forEach(fix -> assertNotEquals(text, fix.applyTo(text)));
        }
        String formatted = JsonFormatter.format(document);
        assertEquals(text.replaceAll("\\s", ""), formatted.replaceAll("\\s", ""));
        assertEquals(
                JsonWriter.COMPACT.write(document.root()),
                JsonWriter.COMPACT.write(JsonDocument.parse(formatted).root()),
                text);
        assertEquals(formatted, JsonFormatter.format(JsonDocument.parse(formatted)), text);
    }

    private static void assertReadersAgree(String text) {
        JsonDocument document = JsonDocument.parse(text);
        LenientReader lenient = new LenientReader(text);
        JsonValue root = lenient.read();
        assertEquals(document.isValid(), lenient.errors().isEmpty(), text);
        assertEquals(document.root(), root, text);
    }

    private static List<String> errors(JsonDocument document) {
        SourceText source = SourceText.of(document.text());
        return document.errors().stream()
                .map(error -> source.position(error.problem().offset()) + " "
                        + error.problem().message())
                .toList();
    }
}
