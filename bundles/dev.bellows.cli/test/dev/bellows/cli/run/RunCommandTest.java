package dev.bellows.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.cli.CommandRun;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
    @TempDir
    Path folder = Path.of("");

    private Path script(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void runsAFileThatLiesAmongOtherPrograms() throws IOException {
        script("other.c", "class Gate {} void main() { Print(\"other\"); }");
        Path file = script(
                "mine.c",
                "class Gate { static void Demo() { Print(\"demo\"); } } void main() { int n = 2; Print(n); }");
        assertEquals(List.of("n = 2"), CommandRun.of("run", file).out().lines().toList());
        assertEquals(
                List.of("demo"),
                CommandRun.of("run", file, "--entry", "Gate.Demo").out().lines().toList());
    }

    @Test
    void namesSettingsThatAreNotInForce() throws IOException {
        script("bellows.json", "{\"version\": 1, \"defines\": [SERVER]}");
        Path file = script("a.c", "void main() {}");
        String said = CommandRun.of("run", file).err();
        assertTrue(said.contains("bellows.json:1:") && said.contains("[invalid-settings]"), said);
        assertEquals("", CommandRun.of("check", folder).err());
    }

    @Test
    void theStatusTellsFaultsFromWhatCannotRun() throws IOException {
        Path file = script("a.c", "void main()\n{\n\tarray<int> none;\n\tnone.Clear();\n}\nvoid Needs(int n) {}");
        CommandRun fault = CommandRun.of("run", file);
        assertEquals(1, fault.status());
        assertTrue(fault.err().contains("a.c:4:1: error: null access: 'none' is null"), fault.err());
        assertEquals(2, CommandRun.of("run", file, "--entry", "Absent").status());
        assertEquals(2, CommandRun.of("run", file, "--entry", "Needs").status());
        assertEquals(2, CommandRun.of("run", file, "--timeout", "-1").status());
        assertEquals(2, CommandRun.of("test", file).status());
        assertEquals(
                1,
                CommandRun.of("run", script("a.c", "void main() { int n = \"x\"; }"))
                        .status());
    }

    @Test
    void aLeakIsAWarning() throws IOException {
        CommandRun run =
                CommandRun.of("run", script("a.c", "class A { ref A a; }\nvoid main() { A x = new A; x.a = x; }"));
        assertEquals(0, run.status());
        assertTrue(run.err().contains("a.c:2:1: warning: leaked a cycle"), run.err());
    }

    @Test
    void theExamplePassesItsTestsAndWritesReports() throws IOException {
        Path junit = folder.resolve("reports/junit.xml");
        Path lcov = folder.resolve("lcov.info");
        CommandRun run = CommandRun.of(
                "test", TestFiles.outpost(), "--filter", "OUT_ThreatMeter*", "--junit", junit, "--coverage", lcov);
        assertEquals("4 tests: 4 passed, 0 failed", run.out().lines().toList().getLast(), run.out());
        assertEquals(0, run.status());
        assertTrue(Files.readString(junit)
                .contains("<testsuite name=\"OUT_ThreatMeterTests\" tests=\"4\" failures=\"0\""));
        assertTrue(Files.readString(lcov).contains("OUT_ThreatMeter.c\nDA:"));
    }

    @Test
    void aFileWithOnlyASuiteRunsItsTestsFromOtherFiles() throws IOException {
        Path mod = TestFiles.copy(TestFiles.outpost(), folder.resolve("outpost"));
        Path suite = Files.writeString(mod.resolve("Scripts/Game/Gates.c"), "class Gates : SCR_AutotestSuiteBase {}");
        assertEquals(2, CommandRun.of("test", suite).status());
        Files.writeString(
                mod.resolve("Scripts/Game/Opens.c"),
                "[Test(suite: Gates)] class Opens : OUT_TestCase { [TestStep(TestStage.Main)] void Check() {} }");
        assertEquals(
                List.of("PASS  Gates.Opens", "1 test: 1 passed, 0 failed"),
                CommandRun.of("test", suite).out().lines().toList());
    }

    @Test
    void aFailingTestFailsTheCommand() throws IOException {
        Path mod = TestFiles.copy(TestFiles.outpost(), folder.resolve("outpost"));
        Path meter = mod.resolve("Scripts/Game/Outpost/OUT_ThreatMeter.c");
        Files.writeString(meter, Files.readString(meter).replace("ALARM_SCORE = 1;", "ALARM_SCORE = 2;"));
        CommandRun run = CommandRun.of("test", mod, "--filter", "*AtTheGate*");
        assertEquals(1, run.status());
        assertTrue(run.out().contains("the level is WATCHFUL at a score of 1"), run.out());
    }
}
