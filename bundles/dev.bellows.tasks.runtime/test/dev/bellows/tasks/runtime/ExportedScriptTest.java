package dev.bellows.tasks.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.model.tasks.value.Location;
import dev.bellows.script.runtime.launch.ScriptRun;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.export.Export;
import dev.bellows.tasks.export.ScriptExport;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.plan.PlanWriter;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.TaskSystem;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An exported script, run in the interpreter, builds the tasks with which its plan starts. */
class ExportedScriptTest {
    private static final int PLANS = 40;
    private static final List<String> TEXTS = List.of(
            "plain", "say \"hi\"", "C:\\new\\", "a\r\nb", "\");Print(1);//", "/* %1", "žár 🔔", "tab\t", " ", "#endif");

    @TempDir
    Path folder;

    @Test
    void theExamplesScriptIsItsPlansExport() throws IOException {
        assertEquals(
                ScriptExport.of(example(), "Outpost.tasks", "OUT_OutpostTasks").text(),
                Files.readString(TestFiles.outpost().resolve("Scripts/Game/Outpost/OUT_OutpostTasks.c")));
    }

    @Test
    void buildsThePlansTasks() throws Exception {
        List<Plan> plans = new ArrayList<>(List.of(example()));
        for (int seed = 1; seed < PLANS; seed++) {
            plans.add(randomPlan(new Random(seed)));
        }
        Runs runs = Runs.in(folder);
        runs.write("Cast.tasks", PlanWriter.write(plans.getLast()));
        for (int i = 0; i < PLANS; i++) {
            Export export = ScriptExport.of(plans.get(i), "a.tasks", "Plan" + i);
            assertEquals(List.of(), export.shortfalls());
            runs.write("Scripts/Game/Plan" + i + ".c", export.text() + """
                    void Build%d() {
                        BellowsTasks.LoadCast("Cast.tasks");
                        Plan%1$d.Create();
                        array<SCR_Task> tasks = {};
                        SCR_TaskSystem.GetInstance().GetTasks(tasks);
                        foreach (SCR_Task task : tasks) Describe(task);
                    }""".formatted(i));
        }
        runs.write("Scripts/Game/Describe.c", "proto void Describe(SCR_Task task);");
        List<String> built = new ArrayList<>();
        ScriptRun run = runs.prepare(natives ->
                natives.procedure("Describe", call -> built.add(describe(TaskObject.argument(call, 0)))));
        for (int i = 0; i < PLANS; i++) {
            built.clear();
            String plan = PlanWriter.write(plans.get(i));
            assertEquals(List.of(), Runs.run(run, "Build" + i), plan);
            assertEquals(
                    TaskSystem.start(plans.get(i)).tasks().stream()
                            .map(ExportedScriptTest::describe)
                            .toList(),
                    built,
                    plan);
        }
    }

    private static String describe(LiveTask task) {
        return List.of(
                        task.id(),
                        task.isExtended(),
                        task.display(),
                        task.position(),
                        task.state(),
                        task.ownership(),
                        task.visibility(),
                        task.uiVisibility(),
                        task.factions(),
                        task.groups(),
                        task.executors(),
                        task.assignees(),
                        task.isLinked(),
                        task.hasProgressBar(),
                        (float) task.progress(),
                        task.parent())
                .toString();
    }

    private static Plan example() throws IOException {
        return PlanDocument.parse(Files.readString(TestFiles.outpost().resolve("Missions/Outpost.tasks")))
                .plan();
    }

    /** The example's tasks with other values, and one that an entity starts on. */
    private static Plan randomPlan(Random random) throws IOException {
        Plan plan = example();
        for (Task task : TaskTree.all(plan)) {
            for (TaskProperty property : TaskProperty.of(task)) {
                if (!Set.of(TaskProperty.PREFAB, TaskProperty.CLASS, TaskProperty.ASSIGNEES)
                                .contains(property)
                        && random.nextInt(3) == 0) {
                    property.set(task, value(random, property));
                }
            }
        }
        TaskTree.makeIdsUnique(plan.getTasks(), TaskTree.emptyPlan());
        Plan convoy = PlanDocument.parse(
                        "task-plan 1\nentity Truck\ntask convoy {\nassignees entity Truck, player 2\n}")
                .plan();
        plan.getCast().getEntities().addAll(convoy.getCast().getEntities());
        plan.getTasks().addAll(convoy.getTasks());
        return plan;
    }

    private static Object value(Random random, TaskProperty property) {
        String text = TEXTS.get(random.nextInt(TEXTS.size()));
        return switch (property.form()) {
            case TEXT -> text;
            case TEXTS -> List.of(property == TaskProperty.FACTIONS ? "USSR" : text);
            case LOCATION -> new Location(random.nextInt(80_000) / 10.0, -1, 0);
            case CHOICE ->
                property.choices().get(random.nextInt(property.choices().size()));
            case GROUPS -> List.of(1 + random.nextInt(3));
            case EXECUTORS ->
                List.of(Executor.player(1 + random.nextInt(5)), Executor.group(2), Executor.entity("Truck"));
            case SWITCH -> random.nextBoolean();
            case PERCENT -> random.nextInt(5) * 25.0;
        };
    }
}
