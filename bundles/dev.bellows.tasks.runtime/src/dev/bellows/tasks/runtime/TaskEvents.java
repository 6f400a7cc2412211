package dev.bellows.tasks.runtime;

import dev.bellows.model.tasks.value.Executor;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.natives.Natives;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.TaskEvent;
import dev.bellows.tasks.simulator.TaskEvent.Kind;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Tells scripts of changes. Each goes through the task's own method for it, so that a mod's override runs, and from
 * there to the listeners. The simulator has made the whole change by then.
 */
final class TaskEvents {
    /**
     * How one kind of event reaches scripts.
     *
     * @param getter the function that gives its invoker; an extended task's and the display's belong to one task
     * @param method the task's method that the game calls for it; empty if there is none
     */
    private record Route(String getter, String method) {}

    private final Mission mission;
    private final Map<Kind, Instance> shared = new EnumMap<>(Kind.class);
    private Optional<TaskEvent> passingOn = Optional.empty();
    private int requester;

    TaskEvents(Mission mission) {
        this.mission = mission;
    }

    private static Route routeOf(Kind kind) {
        return switch (kind) {
            case REGISTERED -> new Route("SCR_TaskSystem.GetOnTaskAdded", "");
            case UNREGISTERED -> new Route("SCR_TaskSystem.GetOnTaskRemoved", "");
            case CREATED -> new Route("SCR_TaskSystem.GetOnTaskCreated", "");
            case STATE -> new Route("SCR_Task.GetOnTaskStateChanged", "SetTaskState");
            case OWNERSHIP -> new Route("SCR_Task.GetOnTaskOwnershipChanged", "SetTaskOwnership");
            case VISIBILITY -> new Route("SCR_Task.GetOnTaskVisibilityChanged", "SetTaskVisibility");
            case UI_VISIBILITY -> new Route("SCR_Task.GetOnTaskUIVisibilityChanged", "SetTaskUIVisibility");
            case ASSIGNEE_ADDED -> new Route("SCR_Task.GetOnTaskAssigneeAdded", "AddTaskAssignee");
            case ASSIGNEE_REMOVED -> new Route("SCR_Task.GetOnTaskAssigneeRemoved", "RemoveTaskAssignee");
            case FACTION_ADDED -> new Route("SCR_Task.GetOnOwnerFactionAdded", "AddOwnerFactionKey");
            case FACTION_REMOVED -> new Route("SCR_Task.GetOnOwnerFactionRemoved", "RemoveOwnerFactionKey");
            case GROUP_ADDED -> new Route("SCR_Task.GetOnOwnerGroupAdded", "AddOwnerGroupID");
            case GROUP_REMOVED -> new Route("SCR_Task.GetOnOwnerGroupRemoved", "RemoveOwnerGroupID");
            case EXECUTOR_ADDED -> new Route("SCR_Task.GetOnOwnerExecutorAdded", "AddOwnerExecutor");
            case EXECUTOR_REMOVED -> new Route("SCR_Task.GetOnOwnerExecutorRemoved", "RemoveOwnerExecutor");
            case CHILD_ADDED -> new Route("SCR_ExtendedTask.GetOnChildTaskAdded", "AddChildTask");
            case CHILD_REMOVED -> new Route("SCR_ExtendedTask.GetOnChildTaskRemoved", "RemoveChildTask");
            case PROGRESS -> new Route("SCR_ExtendedTask.GetOnProgressChanged", "");
            case DISPLAY -> new Route("SCR_Task.GetOnDisplayDataChanged", "");
        };
    }

    void register(Natives natives) {
        for (Kind kind : Kind.values()) {
            natives.define(routeOf(kind).getter(), call -> {
                Map<Kind, Instance> invokers = call.routine().needsObject()
                        ? TaskObject.of(call.self()).invokers()
                        : shared;
                return invokers.computeIfAbsent(kind, _ -> {
                    Instance invoker = call.machine().create(call.routine().result());
                    invoker.retain();
                    return invoker;
                });
            });
        }
    }

    /** Makes a change of assignees in the name of a player. */
    boolean requestedBy(int player, BooleanSupplier change) {
        int before = requester;
        requester = player;
        try {
            return change.getAsBoolean();
        } finally {
            requester = before;
        }
    }

    /** @param wish the event whose method is already running */
    void deliver(List<TaskEvent> events, Optional<TaskEvent> wish) {
        events.stream()
                .flatMap(event -> event.subject() instanceof LiveTask other
                        ? Stream.of(event.task(), other)
                        : Stream.of(event.task()))
                .distinct()
                .forEach(task -> mission.objectOf(task).ifPresent(TaskObject::refresh));
        for (TaskEvent event : events) {
            String method = routeOf(event.kind()).method();
            if (method.isEmpty() || wish.equals(Optional.of(event))) {
                fire(event);
            } else {
                mission.objectOf(event.task()).ifPresent(object -> passOn(event, object.instance(), method));
            }
        }
    }

    private void passOn(TaskEvent event, Instance task, String method) {
        Optional<TaskEvent> before = passingOn;
        passingOn = Optional.of(event);
        try {
            if (isAboutAssignee(event)) {
                mission.machine().call(task, method, subjectOf(event), true, requester);
            } else {
                mission.machine().call(task, method, subjectOf(event));
            }
        } finally {
            passingOn = before;
        }
    }

    /** If this is the event being passed on, it has come through all overrides and now goes to the listeners. */
    boolean finishPassingOn(TaskEvent event) {
        boolean arrived = passingOn.equals(Optional.of(event));
        if (arrived) {
            passingOn = Optional.empty();
            fire(event);
        }
        return arrived;
    }

    void fire(TaskEvent event) {
        mission.objectOf(event.task()).ifPresent(object -> {
            Instance invoker = object.invokers().getOrDefault(event.kind(), shared.get(event.kind()));
            if (invoker != null) {
                mission.machine().call(invoker, "Invoke", argumentsOf(event, object.instance()));
            }
        });
    }

    private Object[] argumentsOf(TaskEvent event, Instance task) {
        if (event.subject() instanceof TaskEvent.ProgressChange(double from, double to)) {
            return new Object[] {(float) from, (float) to};
        }
        if (event.subject() instanceof LiveTask) {
            return event.kind() == Kind.DISPLAY ? new Object[0] : new Object[] {subjectOf(event)};
        }
        return isAboutAssignee(event)
                ? new Object[] {task, subjectOf(event), requester}
                : new Object[] {task, subjectOf(event)};
    }

    private static boolean isAboutAssignee(TaskEvent event) {
        return event.kind() == Kind.ASSIGNEE_ADDED || event.kind() == Kind.ASSIGNEE_REMOVED;
    }

    private @Nullable Object subjectOf(TaskEvent event) {
        return switch (event.subject()) {
            case Enumerator member -> member.getValue();
            case Executor executor -> mission.executors().box(executor);
            case LiveTask task -> mission.instanceOf(Optional.of(task));
            case String key -> Utf8.encode(key);
            default -> event.subject();
        };
    }

    void clear() {
        shared.values().forEach(Instance::release);
        shared.clear();
    }
}
