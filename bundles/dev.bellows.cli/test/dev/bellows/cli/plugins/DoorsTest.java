package dev.bellows.cli.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.cli.CommandRun;
import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.Plugins;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code ProbePlugin} adds, and what becomes of its failures, as a user of the command line sees it. */
class DoorsTest {
    private static final String FAILED = "the plug-in org.example.probe failed while ";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static void assertHas(String part, String text) {
        assertTrue(text.contains(part), text);
    }

    @Test
    void aFileTypeIsCheckedAndDrawn() throws IOException {
        CommandRun check = CommandRun.of("check", write("a.probe", "a>b\n ?"));
        assertHas("a.probe:2:2: error: a stray mark [probe-stray]", check.out());
        assertEquals(1, check.status());

        Path picture = folder.resolve("out.svg");
        assertEquals(
                0,
                CommandRun.of("diagram", write("b.probe", "Mill>Port"), "-o", picture)
                        .status());
        assertHas(">by road</text>", Files.readString(picture));
    }

    @Test
    void aFileTypeSeesItsFilesTogether() throws IOException {
        write("a.probe", "Mill>Port");
        write("b.probe", "Mill>Port");

        assertHas(
                "b.probe:1:1: warning: another file has this route [probe-twin]",
                CommandRun.of("check", folder).out());
    }

    @Test
    void aMisspeltIdOfItsRulesIsNoticedInTheSettings() throws IOException {
        write("bellows.json", "{\"rules\": {\"probe-stary\": \"off\"}}");

        assertHas(
                "there is no rule 'probe-stary'; did you mean 'probe-stray'?",
                CommandRun.of("check", folder).out());
    }

    @Test
    void ourPluginsDeclareTheRulesOfTheManual() throws IOException {
        Set<String> documented = new TreeSet<>();
        for (Path page : TestFiles.below(TestFiles.checkout().resolve("docs/rules"), ".md")) {
            // WDL is not on this class path, and has its own test.
            if (!page.endsWith("wdl.md")) {
                Pattern.compile("(?m)^\\| `([a-z0-9-]+)`")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(row -> documented.add(row.group(1)));
            }
        }

        assertEquals(
                documented,
                Plugins.installed().<String>all(plugin -> List.copyOf(plugin.ruleIds())).stream()
                        .filter(id -> id.origin().isOurs())
                        .map(Contribution::value)
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    @Test
    void aFileTypeThatThrowsIsNamedAndSpoilsNoOtherFile() throws IOException {
        Path bad = write("a.probe", "crash");
        write("b.probe", "?");
        write("c.probe", "crash");
        String out = CommandRun.of("check", folder).out();
        assertHas("a.probe:1:1: warning: " + FAILED + "checking this file: java.lang.NoClassDefFoundError", out);
        assertHas("b.probe:1:1: error: a stray mark", out);
        assertFalse(out.contains("c.probe"), "the same failure is said once");

        CommandRun drawing = CommandRun.of("diagram", bad, "-o", folder.resolve("out.svg"));
        assertHas(FAILED + "drawing this file", drawing.err());
        assertEquals(2, drawing.status());
    }

    @Test
    void aRuleSeesNamesAndTypesAndCanBeSuppressed() throws IOException {
        String out = CommandRun.of("check", write("a.c", """
                class Gate { int ProbeWidth() { return 1; } }
                class Door : Gate {}
                void Use(Door door)
                {
                door.ProbeWidth();
                door.ProbeWidth(); // bellows-ignore probe-call
                }
                """)).out();
        assertHas("a.c:5:6: info: ProbeWidth of Gate gives int [probe-call]", out);
        assertFalse(out.contains("a.c:6:"), out);
    }

    @Test
    void aRuleThatThrowsIsNamedAndTheOtherRulesStillRun() throws IOException {
        CommandRun run = CommandRun.of("check", write("a.c", "void ProbeCrash() { int unused; ProbeCrash(); }"));
        assertHas(
                FAILED + "checking this file: java.lang.IllegalStateException: crashed (ProbePlugin.java:", run.out());
        assertHas("[probe-call]", run.out());
        assertHas("[unused-", run.out());
        assertEquals(0, run.status());
    }

    @Test
    void aCommandIsListedHelpedAndRun() {
        assertHas("Repeats 100% of its arguments.", CommandRun.of("--help").out());
        assertHas("Usage: bellows probe", CommandRun.of("probe", "--help").out());
        CommandRun run = CommandRun.of("probe", "one", "--two");
        assertEquals("--two", run.out().strip());
        assertEquals(1, run.status());
    }

    @Test
    void aCommandThatRefusesOrThrowsEndsWithOneLine() {
        assertEquals("bellows: give it a word", CommandRun.of("probe").err().strip());
        CommandRun run = CommandRun.of("probe", "one");
        assertHas(FAILED + "running 'probe'", run.err());
        assertEquals(1, run.err().lines().count());
        assertEquals(2, run.status());
    }
}
