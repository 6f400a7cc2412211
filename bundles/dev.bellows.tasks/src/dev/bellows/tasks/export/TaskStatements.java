package dev.bellows.tasks.export;

import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.TaskState;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.TaskSystem;
import dev.bellows.tasks.world.TaskKind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The statements that bring one task to the state in which its mission starts. */
final class TaskStatements {
    private final LiveTask goal;
    private final Task task;
    private final List<Export.Shortfall> shortfalls;
    private final List<String> lines = new ArrayList<>();
    private int entities;

    TaskStatements(LiveTask goal, List<Export.Shortfall> shortfalls) {
        this.goal = goal;
        this.task = goal.origin();
        this.shortfalls = shortfalls;
    }

    void add(String statement) {
        lines.add(statement);
    }

    void fallShort(TaskProperty property, String message) {
        shortfalls.add(new Export.Shortfall(task, property, message));
    }

    String text(String indent) {
        return lines.stream()
                .map(line -> line.isEmpty() ? "\n" : indent + line + "\n")
                .collect(Collectors.joining());
    }

    void create() {
        String prefab = task.getPrefab().isEmpty() ? TaskKind.of(task) + "_TASK" : literal(TaskProperty.PREFAB);
        add("SCR_Task task = taskSystem.CreateTask(" + prefab + ", " + literal(TaskProperty.ID) + ", "
                + literal(TaskProperty.NAME) + ", " + literal(TaskProperty.DESCRIPTION) + ", \"" + task.getPosition()
                + "\");");
        add("if (!task)");
        add("\treturn;");
        add("");
        if (task.getPrefab().isEmpty() && !task.getClassName().isEmpty()) {
            fallShort(
                    TaskProperty.CLASS,
                    "a script gets the class from the prefab; give this task a prefab of its class");
        }
        text("SetTaskName", TaskProperty.NAME, TaskProperty.NAME_PARAMETERS);
        text("SetTaskDescription", TaskProperty.DESCRIPTION, TaskProperty.DESCRIPTION_PARAMETERS);
        if (TaskProperty.ICON.isSet(task)) {
            add("task.SetTaskIconPath(" + literal(TaskProperty.ICON) + ");");
        }
        if (TaskProperty.ICON_NAME.isSet(task)) {
            add("task.SetTaskIconSetName(" + literal(TaskProperty.ICON_NAME) + ");");
        }
        if (TaskProperty.SUBTASK_HEADING.isSet(task)) {
            add("SCR_ExtendedTask.Cast(task).SetCustomSubtaskDescription(" + literal(TaskProperty.SUBTASK_HEADING)
                    + ");");
        }
        if (mustSay(TaskProperty.LINKED)) {
            add("// The game has no method for this flag.");
            add("SCR_ExtendedTaskData.Cast(task.GetTaskData()).m_bLinkDataToRelatedTasks = " + goal.isLinked() + ";");
        }
        if (mustSay(TaskProperty.UI_VISIBILITY)) {
            call("SetTaskUIVisibility", "SCR_ETaskUIVisibility." + goal.uiVisibility());
        }
    }

    /** CreateTask takes no parameters, and passes over a text that is only blanks. */
    private void text(String setter, TaskProperty text, TaskProperty parameters) {
        if (parameters.isSet(task)) {
            String items = ((List<?>) parameters.get(task))
                    .stream().map(item -> literal(parameters, (String) item)).collect(Collectors.joining(", "));
            add("task." + setter + "(" + literal(text) + ", {" + items + "});");
        } else if (text.isSet(task) && ((String) text.get(task)).isBlank()) {
            add("task." + setter + "(" + literal(text) + ");");
        }
    }

    void owners() {
        call("SetTaskOwnership", "SCR_ETaskOwnership." + goal.ownership());
        call("SetTaskVisibility", "SCR_ETaskVisibility." + goal.visibility());
        goal.factions().forEach(key -> call("AddTaskFaction", literal(TaskProperty.FACTIONS, key)));
        goal.groups().forEach(group -> call("AddTaskGroup", group.toString()));
        goal.executors().forEach(executor -> call("AddTaskExecutor", TaskProperty.EXECUTORS, executor));
    }

    /** These come before nesting, so that nothing of them is passed on to a parent. */
    void progressAndState() {
        if (mustSay(TaskProperty.PROGRESS_BAR)) {
            call("ShowProgressForTask", String.valueOf(goal.hasProgressBar()));
        }
        TaskState reached = TaskState.CREATED;
        if (goal.progress() > 0) {
            call(
                    "SetTaskProgress",
                    new BigDecimal(Float.toString((float) goal.progress()))
                            .stripTrailingZeros()
                            .toPlainString());
            reached = goal.progress() < 100 ? TaskState.PROGRESSED : TaskState.COMPLETED;
        }
        if (goal.state() != reached || !task.getPrefab().isEmpty()) {
            state();
        }
    }

    private void state() {
        call("SetTaskState", "SCR_ETaskState." + goal.state());
    }

    /** @param rehearsal holds the tasks written so far, to learn which assignments the system will refuse */
    void assignees(TaskSystem rehearsal) {
        if (goal.assignees().isEmpty()) {
            return;
        }
        if (!goal.children().isEmpty()) {
            fallShort(TaskProperty.ASSIGNEES, "a script cannot assign a parent, so its assignees are left out");
            return;
        }
        Task standIn = TaskTree.newTask("", false);
        standIn.setState(goal.state());
        standIn.setOwnership(goal.ownership());
        standIn.getOwnerFactions().addAll(goal.factions());
        standIn.getOwnerGroups().addAll(goal.groups());
        standIn.getOwnerExecutors().addAll(goal.executors());
        rehearsal.create(standIn);
        for (Executor assignee : goal.assignees()) {
            if (rehearsal.roster().has(assignee)
                    && rehearsal.assign(rehearsal.of(standIn), assignee, false).isRefused()) {
                fallShort(
                        TaskProperty.ASSIGNEES,
                        "unlike a layer, a script cannot assign "
                                + rehearsal.roster().describe(assignee)
                                + ", who may not take this task or already has one");
            } else {
                call("AssignTask", TaskProperty.ASSIGNEES, assignee);
            }
        }
        if (goal.state() != TaskState.ASSIGNED && !goal.isFinished()) {
            state();
        }
    }

    /** A mod's prefab may give any value, so nothing is left to it. */
    private boolean mustSay(TaskProperty property) {
        return property.isSet(task)
                || property.appliesTo(task) && !task.getPrefab().isEmpty();
    }

    private void call(String method, String argument) {
        add("taskSystem." + method + "(task, " + argument + ");");
    }

    private void call(String method, TaskProperty property, Executor executor) {
        switch (executor) {
            case Executor.OfPlayer(int id) -> call(method, "SCR_TaskExecutor.FromPlayerID(" + id + ")");
            case Executor.OfGroup(int id) -> call(method, "SCR_TaskExecutor.FromGroup(" + id + ")");
            case Executor.OfEntity(String name) -> {
                String variable = "entity" + ++entities;
                add("IEntity " + variable + " = GetGame().FindEntity(" + literal(property, name) + ");");
                add("if (" + variable + ")");
                add("\ttaskSystem." + method + "(task, SCR_TaskExecutor.FromEntity(" + variable + "));");
                add("");
            }
        }
    }

    private String literal(TaskProperty property) {
        return literal(property, (String) property.get(task));
    }

    private String literal(TaskProperty property, String text) {
        return '"'
                + ControlCharacters.blanked(text, message -> fallShort(property, message))
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\t", "\\t")
                + '"';
    }
}
