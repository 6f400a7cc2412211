package dev.bellows.resource.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.archive.Packer;
import dev.bellows.testing.Mangler;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ConfigTest {
    private static final Map<String, String> INCLUDES =
            Map.of("paths.hpp", "#define WORLD \"Mod/4_World\"", "self.hpp", "#include \"self.hpp\"");

    private static Config parse(String text) {
        return Config.parse(SourceText.of(text), path -> Optional.ofNullable(INCLUDES.get(path)));
    }

    private static List<String> values(ConfigClass root, String property) {
        return root.find("A").orElseThrow().values(property).stream()
                .map(ConfigClass.Value::text)
                .toList();
    }

    private static List<Integer> faultLines(String text) {
        Config config = parse(text);
        return config.problems().stream()
                .map(problem -> config.source().position(problem.offset()).line())
                .toList();
    }

    @Test
    void readsClassesAndArraysThroughThePreprocessor() {
        Config config = parse("""
                #include "paths.hpp"
                enum { One = 1, Two };
                class Base;
                class a : Base {
                    title = "say ""hi""\"
                    Files[] = { WORLD, /* "no", */ {1, -2.5},
                #ifdef ABSENT
                        "never",
                #else
                        "http://x" // not this
                #endif
                    };
                    files[] += {"more"};
                    delete Old;
                }
                """);
        assertEquals(List.of(), config.problems());
        assertEquals(List.of("say \"hi\""), values(config.root(), "title"));
        assertEquals(List.of("Mod/4_World", "1", "-2.5", "http://x", "more"), values(config.root(), "files"));
    }

    @Test
    void theFirstFaultIsReportedUnlessMacrosHideTheText() {
        assertEquals(List.of(1), faultLines("class A {\n x = 1;\n"));
        assertEquals(List.of(3), faultLines("class A {\n};\n};"));
        assertEquals(List.of(2), faultLines("class A {\n x = \"open;\n};"));
        assertEquals(List.of(2), faultLines("class A {\n x[] = {1, 2;\n y = 3;\n};"));
        assertEquals(List.of(), faultLines("#define OPEN(n) class n {\nOPEN(A)\n};"));
        assertEquals(List.of(), faultLines("#include \"absent.hpp\"\nITEM(A)"));
        assertEquals(List.of(), faultLines("#include \"self.hpp\""));
        assertEquals(1, faultLines("class A {".repeat(50_000)).size());
    }

    @Test
    void macrosThatMultiplyComeToAnEnd() {
        StringBuilder text = new StringBuilder("class A { x = 1; };\n");
        for (int level = 0; level < 15; level++) {
            text.append("#define M" + level + (" M" + (level + 1)).repeat(10) + "\n");
        }
        assertEquals(List.of("1"), values(parse(text + "M0").root(), "x"));
    }

    @Provide
    Arbitrary<String> fragments() {
        return Arbitraries.of(
                        "class ",
                        "A",
                        "{",
                        "}",
                        ";",
                        "=",
                        "[",
                        "]",
                        "\"",
                        ":",
                        ",",
                        "\n",
                        "\\",
                        "/*",
                        "//",
                        "enum ",
                        "\n#define A ",
                        "\n#ifdef A",
                        "\n#else",
                        "\n#endif",
                        "\n#include \"self.hpp\"",
                        "#")
                .list()
                .ofMaxSize(30)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = "31", tries = 3000)
    void anyTextGivesAtMostOneProblemInsideIt(@ForAll("fragments") String text) {
        Config config = parse(text);
        assertTrue(config.problems().size() <= 1);
        config.problems().forEach(problem -> assertTrue(problem.offset() <= text.length()));
    }

    private static byte[] binarised(int bodyAt) {
        return new Packer()
                .u8(0, 'r', 'a', 'P')
                .u32(0, 8, 0)
                .terminated("")
                .u8(2)
                .u8(3)
                .terminated("Base")
                .u8(0)
                .terminated("A")
                .u32(bodyAt)
                .terminated("Base")
                .u8(2)
                .u8(1, 2)
                .terminated("scope")
                .u32(2)
                .u8(2)
                .terminated("files")
                .u8(2)
                .u8(0)
                .terminated("Mod/4_World")
                .u8(3, 1, 1)
                .u32(Float.floatToIntBits(0.5f))
                .done();
    }

    @Test
    void readsTheBinarisedForm() throws UnreadableFileException {
        ConfigClass root = BinarisedConfig.read(binarised(31));
        assertEquals(List.of("2"), values(root, "scope"));
        assertEquals(List.of("Mod/4_World", "0.5"), values(root, "files"));
        assertThrows(UnreadableFileException.class, () -> BinarisedConfig.read(binarised(16)));
    }

    @Test
    void damageToTheBinarisedFormIsRefusedOrHarmless() {
        Mangler mangler = new Mangler(32, 1000);
        int refused = 0;
        for (int round = 0; round < 5000; round++) {
            byte[] bytes = mangler.mangle(binarised(31));
            try {
                assertTrue(BinarisedConfig.read(bytes).classes().size() <= 2);
            } catch (UnreadableFileException refusal) {
                refused++;
            }
        }
        assertTrue(refused > 500);
    }

    @Test
    void aSpaceFromAWebPageIsNamed() {
        List<Problem> problems = Config.parse(SourceText.of("class\u00a0A {};"), _ -> Optional.empty())
                .problems();
        assertEquals(
                "this holds a character that looks like a space but is none; retype it",
                problems.getFirst().message());
    }
}
