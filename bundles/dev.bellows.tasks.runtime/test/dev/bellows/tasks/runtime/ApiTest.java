package dev.bellows.tasks.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.script.runtime.launch.ScriptRun;
import dev.bellows.script.runtime.natives.LibraryScript;
import dev.bellows.testing.TestFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
    private static final Pattern CHECK = Pattern.compile("(?ms)^void (Check\\w+)\\(\\)$(.*?)^}");
    private static final Pattern PRINTED = Pattern.compile("// > (.*)");

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> printsWhatTheScriptSays() throws Exception {
        String script = Files.readString(
                TestFiles.checkout().resolve("bundles/dev.bellows.tasks.runtime/test/dev/bellows/tasks/runtime/api.c"));
        Runs runs = Runs.in(folder);
        runs.write("Scripts/Game/api.c", script);
        runs.write("Prefabs/Errand.et", """
                Errand : "{CF6A2A13DF7B1018}Prefabs/Tasks/ExtendedTask.et" {
                 m_TaskUIInfo SCR_TaskUIInfo "{6700000000000001}" {
                  Name "From the prefab"
                 }
                }""");
        ScriptRun run = runs.prepare();
        List<DynamicTest> tests = CHECK.matcher(script)
                .results()
                .map(check -> DynamicTest.dynamicTest(
                        check.group(1),
                        () -> assertEquals(
                                PRINTED.matcher(check.group(2))
                                        .results()
                                        .map(line -> line.group(1))
                                        .toList(),
                                Runs.run(run, check.group(1)))))
                .toList();
        assertFalse(tests.isEmpty());
        return tests;
    }

    @Test
    void everyMethodWithoutABodyHasANative() throws Exception {
        List<String> missing = new ArrayList<>();
        List<String> names = Pattern.compile("(?ms)^class (\\w+)[^{]*\\{$(.*?)^}")
                .matcher(LibraryScript.textOf(TaskRuntime.class, "tasks.c"))
                .results()
                .flatMap(type -> Pattern.compile("(?m)(\\w+)\\(.*\\);$")
                        .matcher(type.group(2))
                        .results()
                        .map(method -> type.group(1) + "." + method.group(1)))
                .toList();
        Runs runs = Runs.in(folder);
        runs.write("Scripts/Game/main.c", "void main() {}");
        assertEquals(
                List.of(),
                Runs.run(
                        runs.prepare(natives -> names.stream()
                                .filter(name -> natives.function(name) == null)
                                .forEach(missing::add)),
                        "main"));
        assertEquals(List.of(), missing);
        assertTrue(names.contains("SCR_TaskSystem.PrintTasks"));
    }

    @Test
    void aMistakeInTheSetUpStopsTheScriptWithItsCause() throws Exception {
        Runs runs = Runs.in(folder);
        runs.write("Scripts/Game/main.c", """
                void NoGroup() { BellowsTasks.AddPlayer(1, "US", 7); }
                void NoPlan() { BellowsTasks.LoadCast("Gone.tasks"); }
                void NoState() { SCR_TaskSystem.GetInstance().CreateTask("", "a", "", "").SetTaskState(3); }
                """);
        ScriptRun run = runs.prepare();
        assertTrue(Runs.run(run, "NoGroup").getFirst().contains("the cast has no group 7"));
        assertTrue(Runs.run(run, "NoPlan").getFirst().contains("no plan, layer or prefab Gone.tasks"));
        assertTrue(Runs.run(run, "NoState").getFirst().contains("3 is none of them"));
    }
}
