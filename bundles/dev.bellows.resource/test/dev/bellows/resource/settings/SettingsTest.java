package dev.bellows.resource.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.core.diagnostics.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
    private static final String FULL = """
            {
              "version": 1, // comments are fine
              "game": "..\\\\game",
              "gameVersion": "1.29",
              "with": ["lib"],
              "defines": ["SERVER"],
              "rules": { "a": "off", "b": "error" },
              "exclude": ["old",],
            }""";

    @TempDir
    Path folder;

    private Settings read(String text) throws IOException {
        return Settings.read(Files.writeString(folder.resolve(Settings.FILE_NAME), text));
    }

    private List<String> faults(String text) throws IOException {
        return read(text).problems().stream()
                .map(fault -> fault.start() + " " + fault.severity().label())
                .toList();
    }

    @Test
    void readsEverySetting() throws IOException {
        Settings settings = read("\uFEFF" + FULL);
        assertEquals(List.of(), settings.problems());
        assertEquals(Optional.of(folder.resolveSibling("game")), settings.game());
        assertEquals(Optional.of("1.29"), settings.gameVersion());
        assertEquals(List.of(folder.resolve("lib")), settings.with());
        assertEquals(List.of("SERVER"), settings.defines());
        assertEquals(Map.of("a", Optional.empty(), "b", Optional.of(Severity.ERROR)), settings.rules());
        assertTrue(settings.isExcluded(folder.resolve("Scripts/Old/a.c")));
    }

    @Test
    void aFaultIsPlacedAndTheRestStillCounts() throws IOException {
        assertEquals(List.of("1:13 error"), faults("{\"version\": 2}"));
        assertEquals(List.of("2:1 warning"), faults("{\n\"excludes\": {\"a\": []}}"));
        assertEquals(List.of("1:17 error"), faults("{\"rules\": {\"a\": \"loud\"}}"));
        assertEquals(List.of("1:1 error"), faults(""));
        assertEquals(
                List.of("A"), read("{\"with\": 3, \"defines\": [\"A\", [1]]}").defines());
    }

    @Test
    void aMisspeltRuleIsPlacedWithTheNearId() throws IOException {
        String text = "{\"rules\": {\"moved-resourc\": \"off\", \"not-text\": \"off\", \"their-own\": \"off\"}}";
        assertEquals(List.of("1:12 warning"), faults(text));
        assertEquals(
                "there is no rule 'moved-resourc'; did you mean 'moved-resource'?",
                read(text).problems().getFirst().message());
    }

    @Test
    void damageGivesFindingsOnOneLineEach() throws IOException {
        Random random = new Random(41);
        for (int round = 0; round < 500; round++) {
            int from = random.nextInt(FULL.length());
            String text = FULL.substring(0, from) + FULL.substring(random.nextInt(from, FULL.length() + 1));
            read(text).problems().forEach(fault -> assertFalse(fault.message().contains("Source:"), fault.message()));
        }
    }

    @Test
    void patternsWorkAsInGitignore() {
        assertTrue(PathPattern.of("*.layer").matches("Worlds/A/b.LAYER"));
        assertTrue(PathPattern.of("Scripts/**/Test?.c").matches("scripts\\Test1.c"));
        assertTrue(PathPattern.of("Scripts/Game/Old/").matches("Scripts/Game/Old/Deep/a.c"));
        assertFalse(PathPattern.of("Scripts/*.c").matches("Scripts/Game/a.c"));
        assertFalse(PathPattern.of("/Old").matches("Scripts/Old/a.c"));
        assertFalse(PathPattern.of("").matches("a.c"));
        assertFalse(PathPattern.of("*a".repeat(50) + "b").matches("a".repeat(200)));
    }
}
