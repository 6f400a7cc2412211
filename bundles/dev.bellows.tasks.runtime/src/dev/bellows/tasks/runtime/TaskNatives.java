package dev.bellows.tasks.runtime;

import dev.bellows.model.tasks.TaskState;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.Outcome;
import dev.bellows.tasks.simulator.Roster;
import dev.bellows.tasks.simulator.TaskEvent;
import dev.bellows.tasks.simulator.TaskEvent.Kind;
import dev.bellows.tasks.simulator.TaskSystem;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The methods of {@code SCR_Task} and {@code SCR_ExtendedTask}. Those that change a task get the system's checks. */
record TaskNatives(Mission mission) {
    private static final String TASK = "SCR_Task.";
    private static final String EXTENDED = "SCR_ExtendedTask.";

    void register(Natives natives) {
        basics(natives);
        lists(natives);
        assignees(natives);
        family(natives);
        getter(natives, EXTENDED + "GetTaskProgress", task -> (float) task.progress());
        getter(natives, EXTENDED + "CanTaskProgressBeShown", LiveTask::hasProgressBar);
        quiet(natives, EXTENDED + "ShowTaskProgress", (system, task, call) -> system.showProgress(task, call.flag(0)));
        progress(natives, "SetTaskProgress", TaskSystem::setProgress);
        progress(natives, "AddTaskProgress", TaskSystem::addProgress);
        progress(natives, "RemoveTaskProgress", TaskSystem::removeProgress);
    }

    private static void getter(Natives natives, String name, Function<LiveTask, Object> value) {
        natives.define(name, call -> value.apply(TaskObject.self(call)));
    }

    private static void list(Natives natives, String name, Function<LiveTask, List<?>> items) {
        natives.define(name, call -> Boxes.result(call, items.apply(TaskObject.self(call))));
    }

    /** A change for which the game has no event. */
    private void quiet(Natives natives, String name, Change.Operation<NativeCall> operation) {
        natives.procedure(name, call -> {
            mission.change(system -> operation.apply(system, TaskObject.self(call), call));
            TaskObject.of(call.self()).refresh();
        });
    }

    private void progress(Natives natives, String name, Change.Operation<Double> operation) {
        natives.define(
                EXTENDED + name,
                call -> mission.change(system -> {
                    Supplier<Outcome> change =
                            () -> operation.apply(system, TaskObject.self(call), Boxes.decimal(call.number(0)));
                    return call.flag(1) ? change.get() : system.keepingStates(change);
                }));
    }

    private void basics(Natives natives) {
        natives.define(TASK + "GetTaskData", call -> {
            TaskObject object = TaskObject.of(call.self());
            mission.open(object);
            object.refresh();
            return object.data();
        });
        natives.define(TASK + "GetAuthorID", call -> TaskObject.of(call.self()).author());
        getter(natives, TASK + "GetTaskID", task -> Utf8.encode(task.id()));
        getter(natives, TASK + "GetTaskState", task -> task.state().getValue());
        getter(natives, TASK + "GetTaskOwnership", task -> task.ownership().getValue());
        getter(natives, TASK + "GetTaskVisibility", task -> task.visibility().getValue());
        getter(
                natives,
                TASK + "GetTaskUIVisibility",
                task -> task.uiVisibility().getValue());
        getter(natives, TASK + "GetTaskPosition", task -> Boxes.vector(task.position()));
        quiet(natives, TASK + "SetTaskID", (system, task, call) -> system.setId(task, Boxes.text(call, 0)));
        quiet(
                natives,
                TASK + "SetTaskPosition",
                (system, task, call) -> system.move(task, Boxes.location(call.vector(0))));
        natives.define(TASK + "SetTaskState", call -> {
            LiveTask task = TaskObject.self(call);
            TaskState state = Boxes.member(call, 0, TaskState.VALUES);
            return mission.change(new TaskEvent(Kind.STATE, task, state), system -> system.setState(task, state));
        });
    }

    private void lists(Natives natives) {
        getter(natives, TASK + "GetOwnerFactionCount", task -> task.factions().size());
        getter(natives, TASK + "GetOwnerGroupCount", task -> task.groups().size());
        getter(natives, TASK + "GetOwnerExecutorCount", task -> task.executors().size());
        getter(natives, TASK + "GetTaskAssigneeCount", task -> task.assignees().size());
        list(natives, TASK + "GetOwnerFactionKeys", task -> Boxes.strings(task.factions()));
        list(natives, TASK + "GetOwnerGroupIDs", LiveTask::groups);
        list(natives, TASK + "GetOwnerExecutors", task -> mission.executors().box(task.executors()));
        list(natives, TASK + "GetTaskAssignees", task -> mission.executors().box(task.assignees()));
        list(natives, TASK + "GetTaskAssigneePlayerIDs", task -> players(task, true));
    }

    private void assignees(Natives natives) {
        natives.define(
                TASK + "GetTaskAssigneePlayerCount",
                call -> players(TaskObject.self(call), call.flag(0)).size());
        natives.define(TASK + "IsTaskAssignedTo", call -> {
            Executors executors = mission.executors();
            Object match = call.value(0) == null
                    ? null
                    : executors.match(
                            executors.box(TaskObject.self(call).assignees()), executors.argument(call, 0), true);
            call.set(1, match);
            return match != null;
        });
        assignee(
                natives,
                "AddTaskAssignee",
                Kind.ASSIGNEE_ADDED,
                (system, task, who) -> system.assign(task, who, false));
        assignee(natives, "RemoveTaskAssignee", Kind.ASSIGNEE_REMOVED, TaskSystem::unassign);
    }

    private void assignee(Natives natives, String name, Kind kind, Change.Operation<Executor> operation) {
        natives.define(TASK + name, call -> {
            LiveTask task = TaskObject.self(call);
            Executor who = mission.executors().argument(call, 0);
            return mission.events()
                    .requestedBy(
                            call.integer(2),
                            () -> mission.change(
                                    new TaskEvent(kind, task, who), system -> operation.apply(system, task, who)));
        });
    }

    private List<Integer> players(LiveTask task, boolean withMembers) {
        Roster roster = mission.system().roster();
        return task.assignees().stream()
                .flatMap(assignee -> withMembers && assignee instanceof Executor.OfGroup(int id)
                        ? roster.playersIn(id).stream()
                        : Stream.of(assignee))
                .flatMap(assignee -> assignee instanceof Executor.OfPlayer(int id) ? Stream.of(id) : Stream.empty())
                .toList();
    }

    private void family(Natives natives) {
        getter(natives, EXTENDED + "IsChildTask", task -> task.parent().isPresent());
        getter(natives, EXTENDED + "HasChildTasks", task -> !task.children().isEmpty());
        getter(natives, EXTENDED + "CanBeAssigned", task -> task.children().isEmpty());
        getter(natives, EXTENDED + "GetChildTaskCount", task -> task.children().size());
        getter(natives, EXTENDED + "GetNodeDepth", LiveTask::depth);
        natives.define(
                EXTENDED + "GetParentTask",
                call -> mission.instanceOf(TaskObject.self(call).parent()));
        list(natives, EXTENDED + "GetChildTasks", task -> mission.instancesOf(task.children()));
    }
}
