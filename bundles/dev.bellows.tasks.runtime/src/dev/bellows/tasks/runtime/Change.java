package dev.bellows.tasks.runtime;

import dev.bellows.model.tasks.TaskOwnership;
import dev.bellows.model.tasks.TaskUiVisibility;
import dev.bellows.model.tasks.TaskVisibility;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.Outcome;
import dev.bellows.tasks.simulator.TaskEvent;
import dev.bellows.tasks.simulator.TaskEvent.Kind;
import dev.bellows.tasks.simulator.TaskSystem;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/**
 * A change with one argument, which scripts can ask of the system or of the task.
 *
 * @param subject reads the argument at a place of a call
 */
record Change<S>(
        String onSystem, String onTask, Kind kind, BiFunction<NativeCall, Integer, S> subject, Operation<S> operation) {
    /** The simulator's method for a change. */
    interface Operation<S> {
        Outcome apply(TaskSystem system, LiveTask task, S subject);
    }

    static List<Change<?>> all(Executors executors) {
        return List.of(
                new Change<>(
                        "SetTaskOwnership",
                        "SCR_Task.SetTaskOwnership",
                        Kind.OWNERSHIP,
                        (call, at) -> Boxes.member(call, at, TaskOwnership.VALUES),
                        TaskSystem::setOwnership),
                new Change<>(
                        "SetTaskVisibility",
                        "SCR_Task.SetTaskVisibility",
                        Kind.VISIBILITY,
                        (call, at) -> Boxes.member(call, at, TaskVisibility.VALUES),
                        TaskSystem::setVisibility),
                new Change<>(
                        "SetTaskUIVisibility",
                        "SCR_Task.SetTaskUIVisibility",
                        Kind.UI_VISIBILITY,
                        (call, at) -> Boxes.member(call, at, TaskUiVisibility.VALUES),
                        TaskSystem::setUiVisibility),
                new Change<>(
                        "AddTaskFaction",
                        "SCR_Task.AddOwnerFactionKey",
                        Kind.FACTION_ADDED,
                        Boxes::text,
                        TaskSystem::addFaction),
                new Change<>(
                        "RemoveTaskFaction",
                        "SCR_Task.RemoveOwnerFactionKey",
                        Kind.FACTION_REMOVED,
                        Boxes::text,
                        TaskSystem::removeFaction),
                new Change<>(
                        "AddTaskGroup",
                        "SCR_Task.AddOwnerGroupID",
                        Kind.GROUP_ADDED,
                        NativeCall::integer,
                        TaskSystem::addGroup),
                new Change<>(
                        "RemoveTaskGroup",
                        "SCR_Task.RemoveOwnerGroupID",
                        Kind.GROUP_REMOVED,
                        NativeCall::integer,
                        TaskSystem::removeGroup),
                new Change<>(
                        "AddTaskExecutor",
                        "SCR_Task.AddOwnerExecutor",
                        Kind.EXECUTOR_ADDED,
                        executors::argument,
                        TaskSystem::addExecutor),
                new Change<>(
                        "RemoveTaskExecutor",
                        "SCR_Task.RemoveOwnerExecutor",
                        Kind.EXECUTOR_REMOVED,
                        executors::argument,
                        TaskSystem::removeExecutor),
                new Change<>(
                        "AddChildTaskTo",
                        "SCR_ExtendedTask.AddChildTask",
                        Kind.CHILD_ADDED,
                        TaskObject::argument,
                        TaskSystem::addChild),
                new Change<>(
                        "RemoveChildTaskFrom",
                        "SCR_ExtendedTask.RemoveChildTask",
                        Kind.CHILD_REMOVED,
                        TaskObject::argument,
                        TaskSystem::removeChild));
    }

    void register(Natives natives, Mission mission) {
        natives.define(
                "SCR_TaskSystem." + onSystem,
                call -> mission.change(
                        system -> operation.apply(system, TaskObject.argument(call, 0), subject.apply(call, 1))));
        natives.define(onTask, call -> {
            LiveTask task = TaskObject.self(call);
            S given = subject.apply(call, 0);
            return mission.change(
                    new TaskEvent(kind, task, Objects.requireNonNull(given)),
                    system -> operation.apply(system, task, given));
        });
    }
}
