package dev.bellows.tasks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.model.tasks.ExtendedTask;
import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.model.tasks.value.Location;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.plan.PlanWriter;
import dev.bellows.tasks.simulator.TaskSystem;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Plans for tests: given as text, or made at random. */
public final class Plans {
    /** Texts that a careless writer would turn into syntax. */
    private static final List<String> TEXTS = List.of(
            "plain",
            "two words",
            "say \"hi\"",
            "C:\\new\\table",
            "a\nb",
            "\");Print(1);//",
            "{ } // no comment",
            "%1 of %2",
            "žluťoučký 🔔",
            "tab\there",
            " ",
            "nobody",
            "12");

    private Plans() {}

    /** Reads the lines after the header, which must have no faults. */
    public static PlanDocument parse(String body) {
        return sound("task-plan 1\n" + body);
    }

    public static PlanDocument sound(String text) {
        PlanDocument document = PlanDocument.parse(text);
        assertEquals(List.of(), document.faults(), text);
        return document;
    }

    public static PlanDocument example() throws IOException {
        return sound(Files.readString(TestFiles.outpost().resolve("Missions/Outpost.tasks")));
    }

    public static Task task(TaskDocument document, String id) {
        return TaskTree.all(document.plan()).stream()
                .filter(task -> task.getId().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** The example's cast, and a few families with unique ids and any values but assignees. */
    public static Plan random(Random random) throws IOException {
        Plan plan = TaskTree.emptyPlan();
        plan.setCast(example().plan().getCast());
        for (int roots = 1 + random.nextInt(4); roots > 0; roots--) {
            Task root = randomTask(random, random.nextInt(4) > 0);
            for (int children = root instanceof ExtendedTask ? random.nextInt(4) : 0; children > 0; children--) {
                root.getChildren().add(randomTask(random, true));
            }
            plan.getTasks().add(root);
        }
        TaskTree.makeIdsUnique(plan.getTasks(), TaskTree.emptyPlan());
        return plan;
    }

    private static Task randomTask(Random random, boolean extended) {
        Task task = TaskTree.newTask(pick(random, TEXTS), extended);
        Set<TaskProperty> spared =
                Set.of(TaskProperty.ID, TaskProperty.PREFAB, TaskProperty.CLASS, TaskProperty.ASSIGNEES);
        for (TaskProperty property : TaskProperty.of(task)) {
            if (!spared.contains(property) && random.nextInt(3) == 0) {
                property.set(task, value(random, property));
            }
        }
        return task;
    }

    public static Object value(Random random, TaskProperty property) {
        return switch (property.form()) {
            case TEXT -> pick(random, TEXTS);
            case TEXTS ->
                property == TaskProperty.FACTIONS
                        ? List.of(pick(random, List.of("US", "USSR")))
                        : List.of(pick(random, TEXTS), pick(random, TEXTS));
            case LOCATION ->
                new Location(random.nextInt(80_000) / 8.0, random.nextInt(200) - 50, random.nextInt(9_000));
            case CHOICE -> pick(random, property.choices());
            case GROUPS -> List.of(1 + random.nextInt(3));
            case EXECUTORS -> List.of(Executor.player(1 + random.nextInt(5)), Executor.group(1 + random.nextInt(3)));
            case SWITCH -> random.nextBoolean();
            case PERCENT -> random.nextInt(201) / 2.0;
        };
    }

    /** Tasks as text, for comparing them with a readable failure. */
    public static String written(List<Task> tasks) {
        Plan plan = TaskTree.emptyPlan();
        plan.getTasks().addAll(EcoreUtil.copyAll(tasks));
        return PlanWriter.write(plan);
    }

    /** All that can be read of the tasks of a running mission. */
    public static List<String> snapshot(TaskSystem system) {
        return system.tasks().stream()
                .map(task -> List.of(
                                task.id(),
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
                                task.parent(),
                                task.children())
                        .toString())
                .toList();
    }
}
