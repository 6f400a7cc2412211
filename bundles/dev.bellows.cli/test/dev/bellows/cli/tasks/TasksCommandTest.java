package dev.bellows.cli.tasks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.cli.CommandRun;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TasksCommandTest {
    private static final Path PLAN = TestFiles.outpost().resolve("Missions/Outpost.tasks");

    @TempDir
    Path folder;

    @Test
    void theExamplesScenariosPass() {
        CommandRun run = CommandRun.of("tasks", "simulate", PLAN);
        assertEquals(0, run.status(), run.out());
        assertTrue(run.out().contains("3 passed, 0 failed"), run.out());
    }

    @Test
    void aMissFailsAtItsLineAndAGameDifferenceOnlyWarns() throws IOException {
        Path plan = Files.writeString(folder.resolve("a.tasks"), """
                task-plan 1
                extended task a {
                  progress-bar on
                  extended task b
                  extended task c
                }
                scenario warns {
                  add progress 100 to b
                }
                scenario misses {
                  expect a progress 50
                }
                """);
        CommandRun run = CommandRun.of("tasks", "simulate", plan);
        assertEquals(1, run.status());
        assertTrue(run.out().contains("a.tasks:8:3: warning: the game is likely to leave 'a' COMPLETED"), run.out());
        assertTrue(
                run.out().contains("a.tasks:11:3: error: 'expect a progress 50' fails: it is 0% [scenario-failed]"),
                run.out());
        assertEquals(
                0,
                CommandRun.of("tasks", "simulate", plan, "--scenario", "warns").status());
        assertEquals(
                2,
                CommandRun.of("tasks", "simulate", plan, "--scenario", "other").status());
    }

    @Test
    void listsTheTenRealPrefabs() {
        CommandRun run = CommandRun.of("tasks", "list", TestFiles.sample("resources/Kexanone+ArmaReforgerMods"));
        assertEquals(0, run.status(), run.out());
        assertEquals(
                10,
                run.out()
                        .lines()
                        .filter(line -> line.contains("ownership=FACTION"))
                        .count(),
                run.out());
    }

    @Test
    void anExportedLayerImportsAsTheSameTasks() throws IOException {
        Path layer = folder.resolve("a.layer");
        Path copy = folder.resolve("copy.tasks");
        assertEquals(0, CommandRun.of("tasks", "export", PLAN, "--layer", layer).status());
        assertEquals(0, CommandRun.of("tasks", "import", layer, "-o", copy).status());
        assertEquals(listed(PLAN), listed(copy));
        assertEquals(6, listed(layer).size());
        assertEquals(
                0,
                CommandRun.of("diagram", layer, "-o", folder.resolve("a.svg")).status());
        assertTrue(Files.readString(folder.resolve("a.svg")).contains("Silence the bell"));
    }

    private static List<String> listed(Path file) {
        return CommandRun.of("tasks", "list", file)
                .out()
                .lines()
                .map(line -> line.replaceFirst(".*:\\d+: ", ""))
                .toList();
    }

    @Test
    void anExportLeavesOtherFilesAlone() throws IOException {
        Path mine = Files.writeString(folder.resolve("Mine.c"), "class Mine {}");
        CommandRun run = CommandRun.of("tasks", "export", PLAN, "--script", mine);
        assertEquals(2, run.status());
        assertTrue(run.err().contains("was not written by an export"), run.err());
        assertEquals("class Mine {}", Files.readString(mine));
    }

    @Test
    void checkFindsExactlyTheMarkedChangesAroundTheSystem() throws IOException {
        String script = """
                class Errands
                {
                    SCR_Task m_Task;
                    void Run(SCR_ExtendedTask other, SCR_TaskSystem taskSystem, Errands unrelated)
                    {
                        m_Task.SetTaskOwnership(8); // info
                        other.AddOwnerGroupID(5); // info
                        SCR_ExtendedTask.Cast(m_Task).AddChildTask(other); // info
                        m_Task.SetTaskVisibility(SCR_ETaskVisibility.GROUP); // info
                        m_Task.SetTaskVisibility(SCR_ETaskVisibility.NONE);
                        m_Task.SetTaskState(8);
                        other.AddTaskProgress(5, false);
                        m_Task.GetTaskData().m_eState = 4; // warning
                        SCR_TaskData data = m_Task.GetTaskData();
                        data.m_aOwnerGroupIDs.Insert(3); // warning
                        m_Task.GetOwnerFactionKeys().Clear(); // warning
                        Print(data.m_eState);
                        taskSystem.SetTaskOwnership(m_Task, 8);
                        m_Task.SetTaskName("texts have no other way");
                        unrelated.SetTaskOwnership(8);
                    }
                    void SetTaskOwnership(int state) {}
                }
                class Errand : SCR_Task
                {
                    void End(SCR_Task other) { other.SetTaskOwnership(8); }
                }
                """;
        Path file = Files.writeString(folder.resolve("a.c"), script);
        List<String> lines = script.lines().toList();
        assertEquals(
                IntStream.range(0, lines.size())
                        .filter(i -> lines.get(i).contains("// "))
                        .mapToObj(i -> (i + 1) + lines.get(i).replaceFirst(".*//", ""))
                        .toList(),
                CommandRun.of("check", file, "--dialect", "reforger")
                        .out()
                        .lines()
                        .filter(line -> line.endsWith("[task-changed-directly]"))
                        .map(line -> line.replaceFirst(".*a\\.c:(\\d+):\\d+: (\\w+):.*", "$1 $2"))
                        .toList());
    }
}
