package dev.bellows.tasks.export;

import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.Roster;
import dev.bellows.tasks.simulator.TaskSystem;
import dev.bellows.tasks.world.TaskKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes an Enforce class that creates the tasks of a plan through {@code SCR_TaskSystem}, a method for each task. */
public final class ScriptExport {
    private static final Seal SEAL = new Seal(Pattern.compile("\\A// Exported by Bellows, checksum ([0-9A-F]{16})\\."));

    private static final String FRAME = """
            // Exported by Bellows, checksum 0000000000000000. Change the plan and export again:
            // an export replaces this file only for as long as nothing else has changed it.

            //! The tasks of %s.
            class %s
            {
            \tprotected static const ResourceName BASE_TASK = "%s";
            \tprotected static const ResourceName EXTENDED_TASK = "%s";

            \t//! Creates the tasks. Call it once on the server, when the factions and groups that they name exist.
            \tstatic void Create()
            \t{
            \t\tSCR_TaskSystem taskSystem = SCR_TaskSystem.GetInstance();
            \t\tif (!taskSystem)
            \t\t\treturn;

            %s\t}
            %s}
            """;

    private final TaskSystem start;
    private final TaskSystem rehearsal;
    private final Map<Task, String> methods = new LinkedHashMap<>();
    private final List<Export.Shortfall> shortfalls = new ArrayList<>();

    private ScriptExport(Plan plan) {
        start = TaskSystem.start(plan);
        rehearsal = new TaskSystem(Roster.of(plan.getCast()));
        Set<String> taken = new HashSet<>(Set.of("Create"));
        for (Task task : TaskTree.all(plan)) {
            String stem = "Create" + pascalCase(task.getId());
            String name = stem;
            for (int number = 2; !taken.add(name); number++) {
                name = stem + number;
            }
            methods.put(task, name);
        }
    }

    /** @param className one that {@link #isClassName} accepts */
    public static Export of(Plan plan, String planName, String className) {
        ScriptExport export = new ScriptExport(plan);
        StringBuilder calls = new StringBuilder();
        StringBuilder bodies = new StringBuilder();
        export.methods.forEach((task, method) -> {
            if (!export.isNested(task)) {
                calls.append("\t\t").append(method).append("(taskSystem);\n");
            }
            bodies.append('\n').append(export.method(task));
        });
        String text = FRAME.formatted(
                planName.replaceAll("[\\p{Cntrl}\\\\*]", " "),
                className,
                TaskKind.BASE.prefab(),
                TaskKind.EXTENDED.prefab(),
                calls,
                bodies);
        return new Export(SEAL.stamp(text), List.copyOf(export.shortfalls), SEAL);
    }

    public static boolean isClassName(String name) {
        return name.matches("[A-Z]\\w*");
    }

    /** A file name with a mod's prefix is the class name; any other gets {@code Tasks}, to keep clear of the game's. */
    public static String classNameFor(Path script) {
        String stem = String.valueOf(script.getFileName()).replaceFirst("\\.[^.]*$", "");
        if (isClassName(stem) && stem.contains("_")) {
            return stem;
        }
        String name = pascalCase(stem).replaceFirst("^(?=[0-9]|Tasks$|$)", "Mission");
        return name.endsWith("Tasks") ? name : name + "Tasks";
    }

    private static String pascalCase(String text) {
        return Arrays.stream(text.split("[^A-Za-z0-9]+"))
                .filter(part -> !part.isEmpty())
                .map(part -> Character.toUpperCase(part.charAt(0)) + part.substring(1))
                .collect(Collectors.joining());
    }

    /** The API nests one level deep, where placing does not check. */
    private boolean isNested(Task task) {
        return start.of(task).depth() == 1;
    }

    private String method(Task task) {
        LiveTask goal = start.of(task);
        TaskStatements body = new TaskStatements(goal, shortfalls);
        body.create();
        if (goal.depth() > 1) {
            body.fallShort(
                    TaskProperty.ID, "a script can nest tasks only one level deep, so this one stands on its own");
        }
        if (!isNested(task) || !goal.parent().orElseThrow().isLinked()) {
            body.owners();
        }
        body.progressAndState();
        if (isNested(task)) {
            body.add("taskSystem.AddChildTaskTo(parentTask, task);");
        }
        body.assignees(rehearsal);
        task.getChildren().stream()
                .filter(this::isNested)
                .forEach(child -> body.add(methods.get(child) + "(taskSystem, task);"));
        String parameters =
                "notnull SCR_TaskSystem taskSystem" + (isNested(task) ? ", notnull SCR_Task parentTask" : "");
        return "\tprotected static void " + methods.get(task) + "(" + parameters + ")\n\t{\n" + body.text("\t\t")
                + "\t}\n";
    }
}
