package dev.bellows.resource.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ResourceDocumentTest {
    private static final String PREFAB = """
            Tower : "{00000000000000A1}Prefabs/Base Tower.et" {
             ID "00000000000000B2"
             components {
              Lamp "{00000000000000C3}" {
               "Light Range" 12.5
               Mode Blinking
               Shade ShadeInfo "{00000000000000D4}" : "{00000000000000E5}Configs/Shade.conf" {
               }
               Tags +{
                "a" "b"
               }
              }
             }
             Flags 0x26 0
             {
              Flag {
              }
             }
            }""";

    private static List<String> heads(String text) {
        return ResourceDocument.parse(text).top().descendants().stream()
                .map(entry ->
                        String.join(" ", entry.head().stream().map(Token::text).toList()))
                .toList();
    }

    private static void assertFault(String text, String... expected) {
        ResourceDocument document = ResourceDocument.parse(text);
        List<String> found = document.problems().stream()
                .map(problem -> document.source().position(problem.offset()).line() + ": " + problem.message())
                .toList();
        assertEquals(expected.length, found.size(), found.toString());
        for (int i = 0; i < expected.length; i++) {
            assertTrue(found.get(i).startsWith(expected[i]), found.toString());
        }
        assertEquals(text, document.write().text());
    }

    @Test
    void readsEveryShapeOfEntry() {
        Entry tower = ResourceDocument.parse(PREFAB).root().orElseThrow();
        assertEquals(
                Optional.of(ResourceName.of(new Guid(0xA1), "Prefabs/Base Tower.et")),
                tower.parent().flatMap(Token::resourceName));
        assertEquals(0x26, tower.integer("Flags").orElseThrow());
        Entry lamp = tower.objects("components").getFirst();
        assertEquals("{00000000000000C3}", lamp.asObject().orElseThrow().instanceName());
        assertEquals(12.5, lamp.number("Light Range").orElseThrow());
        assertEquals(
                "ShadeInfo",
                lamp.find("Shade").flatMap(Entry::objectValue).orElseThrow().className());
        Entry tags = lamp.find("Tags").orElseThrow();
        assertTrue(tags.appends());
        assertEquals(List.of("a", "b"), tags.values().stream().map(Token::value).toList());
        assertEquals("Flag", tower.objects("").getFirst().key());
    }

    @Test
    void aFileOnOneLineHasTheSameEntries() {
        assertEquals(heads(PREFAB), heads(PREFAB.replaceAll("\n *", " ")));
    }

    @Test
    void aBraceOnTheNextLineBelongsToAHeadButNotToAProperty() {
        assertEquals(List.of("A", "list", "x 1", "", "B"), heads("A\n{\n list\n {\n }\n x 1\n {\n B\n {\n }\n }\n}"));
    }

    @Test
    void onlyAnEscapedQuoteIsAnEscape() {
        Entry root = ResourceDocument.parse("A {\n a \"M:\\new\"\n b \"x\\\\\"y\"\n}")
                .root()
                .orElseThrow();
        assertEquals("M:\\new", root.text("a").orElseThrow());
        assertEquals("x\\\"y", root.text("b").orElseThrow());
        assertThrows(IllegalArgumentException.class, () -> Literals.quoted("M:\\"));
    }

    @Test
    void eachFaultGivesOneErrorAtItsLine() {
        assertFault("");
        assertFault("A {\n x \"open\n y 2\n}", "2: this string has no closing quote");
        assertFault("A {\n B \"{00000000000000A1} {\n }\n}", "2: this string has no closing quote");
        assertFault("A {\n x \"a\"\"\n}", "2: one quote too many");
        assertFault("A {\n x {00000000000000A1}a.et\n}", "2: a resource name needs quotes");
        assertFault("A {\n x \"a\"\\\n y 1\n}", "2: a backslash continues");
        assertFault("A {\n B {\n  x 1\n C {\n }\n}", "2: this '{' is never closed");
        assertFault("A {\n B {\n }\n C {\n  x 1", "4: this '{' is never closed");
        assertFault("A {\n B\n  x 1\n }\n y 2\n}", "4: this '}' closes nothing");
        assertFault("A {\n}\n}", "3: this '}' closes nothing");
        assertFault("A {\n B : {\n }\n}", "2: expected the parent's name");
        assertFault("A {\n x + 1\n}", "2: '+' belongs");
        assertFault("Not Found", "1: expected an object");
        assertFault("A {\n<<<<<<< ours\n B {\n=======\n C {\n>>>>>>> theirs\n }\n}", "2: unresolved merge conflict");
        assertFault("A {\n".repeat(100_000), "201: blocks are nested");
    }

    @Test
    void aDefaultGuidIsTheChecksumOfThePath() {
        assertEquals("62EC59E3F1A4F00A", Guid.defaultFor("123456789").toString());
        assertEquals("B764D803219C775E", Guid.defaultFor("sounds\\FinalMix.afm").toString());
    }

    @Provide
    Arbitrary<String> fragments() {
        return Arbitraries.of(
                        "{",
                        "}",
                        "\"",
                        "\\",
                        ":",
                        "+",
                        " ",
                        "\n",
                        "\r\n",
                        "A",
                        "1",
                        "//",
                        "/*",
                        "*/",
                        "é",
                        "{00000000000000A1}")
                .list()
                .ofMaxSize(40)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = "11", tries = 5000)
    void anyTextIsWrittenBackWithItsProblemsInsideIt(@ForAll("fragments") String text) {
        ResourceDocument document = ResourceDocument.parse(text);
        assertEquals(text, document.write().text());
        document.problems().forEach(problem -> assertTrue(problem.offset() + problem.length() <= text.length()));
        for (Entry entry : document.top().descendants()) {
            assertEquals(text.substring(entry.offset(), entry.end()), entry.toString());
        }
    }

    @Property(seed = "12", tries = 2000)
    void aQuotedTextReadsBack(@ForAll("fragments") String fragment) {
        String value = (fragment.replace("\r", "") + ".").replace("\n", ".\n");
        ResourceDocument document = ResourceDocument.parse("A {\n x " + Literals.quoted(value) + "\n}");
        assertEquals(List.of(), document.problems());
        assertEquals(value, document.root().orElseThrow().text("x").orElseThrow());
    }

    @Property(seed = "13")
    void aNumberReadsBack(@ForAll double value) {
        assertEquals(value, Literals.parseNumber(Literals.number(value)).orElseThrow());
    }
}
