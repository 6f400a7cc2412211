package dev.bellows.wdl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.api.commands.CommandException;
import dev.bellows.api.commands.Invocation;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WdlCommandTest {
    private static final String GAME =
            TestFiles.checkout().resolve("examples/lighthouse/lighthouse.wdl").toString();

    private record Run(List<String> arguments, PrintWriter out, PrintWriter err) implements Invocation {
        @Override
        public Path path(String argument) {
            return Path.of(argument);
        }
    }

    /** The status, and then what was printed. */
    private static String run(String... words) throws CommandException, IOException {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text);
        int status = new WdlCommand().run(new Run(List.of(words), writer, writer));
        return status + " " + text.toString().strip().replace("\r", "");
    }

    @Test
    void thePluginDeclaresTheRulesOfTheManual() throws IOException {
        String page = Files.readString(TestFiles.checkout().resolve("docs/rules/wdl.md"));

        assertEquals(
                Pattern.compile("(?m)^\\| `([a-z0-9-]+)`")
                        .matcher(page)
                        .results()
                        .map(row -> row.group(1))
                        .collect(Collectors.toSet()),
                new WdlPlugin().ruleIds());
    }

    @Test
    void getsValuesOfEveryTypeAlsoFromUnknownSections() throws Exception {
        assertEquals("0 A damp cellar.", run("get", GAME, "ROOMS.Cellar.short_desc"));
        assertEquals("0 7", run("get", GAME, "WEATHER.wind"));
        assertEquals("0 {\n  \"wind\": 7,\n  \"fog\": true\n}", run("get", GAME, "WEATHER"));
        assertEquals("0 WEATHER.wind\tINT\nWEATHER.fog\tBOOL", run("list", GAME, "WEATHER"));
    }

    @Test
    void aWrongPathSaysWhatThereIs() throws Exception {
        assertEquals(
                "1 bellows: there is nothing at 'GAME.Start': GAME has start, intro, end",
                run("get", GAME, "GAME.Start"));
        assertTrue(run("get", GAME, "QUESTS.0").endsWith("QUESTS is a list of 1; its first is QUESTS[0]"));
        assertThrows(CommandException.class, () -> run("get", GAME));
    }

    @Test
    void aFolderIsCheckedAsOneGameWithPlacesInItsFiles(@TempDir Path folder) throws Exception {
        Files.copy(Path.of(GAME), folder.resolve("DEFAULT.json"));
        assertEquals("0 Checked the game: 0 errors, 0 warnings.", run("check", folder.toString()));
        Files.writeString(folder.resolve("GAME.json"), "{\n\"start\": \"Jety\"}");
        assertTrue(run("check", folder.toString())
                .contains("/GAME.json:2:10: error: there is no room 'Jety'; did you mean 'Jetty'? ["));
    }
}
