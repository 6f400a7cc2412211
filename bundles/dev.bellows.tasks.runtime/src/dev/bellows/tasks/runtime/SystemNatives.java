package dev.bellows.tasks.runtime;

import dev.bellows.model.tasks.value.Executor;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.Outcome;
import dev.bellows.tasks.simulator.Roster;
import java.util.List;
import java.util.Optional;

/** The methods of {@code SCR_TaskSystem}. Those that only hand on to the task call its method, which mods override. */
record SystemNatives(Mission mission, Spawner spawner) {
    private static final String SYSTEM = "SCR_TaskSystem.";

    void register(Natives natives) {
        natives.define(SYSTEM + "GetInstance", _ -> mission.instance());
        Change.all(mission.executors()).forEach(change -> change.register(natives, mission));
        lifeCycle(natives);
        searches(natives);
        assignments(natives);
        forward(natives, "GetTaskState", "GetTaskState");
        forward(natives, "SetTaskState", "SetTaskState");
        forward(natives, "GetTaskOwnership", "GetTaskOwnership");
        forward(natives, "GetTaskVisibility", "GetTaskVisibility");
        forward(natives, "GetTaskUIVisibility", "GetTaskUIVisibility");
        forward(natives, "GetTaskLocation", "GetTaskPosition");
        forward(natives, "MoveTask", "SetTaskPosition");
        forward(natives, "GetTaskFactions", "GetOwnerFactionKeys");
        forward(natives, "GetTaskGroups", "GetOwnerGroupIDs");
        forward(natives, "GetTaskExecutors", "GetOwnerExecutors");
        forwardToExtended(natives, "SetTaskProgress", "SetTaskProgress");
        forwardToExtended(natives, "AddTaskProgress", "AddTaskProgress");
        forwardToExtended(natives, "RemoveTaskProgress", "RemoveTaskProgress");
        forwardToExtended(natives, "ShowProgressForTask", "ShowTaskProgress");
        natives.define(SYSTEM + "GetTaskProgress", call -> (float) task(call).progress());
        natives.define(SYSTEM + "CanProgressBeShownForTask", call -> task(call).hasProgressBar());
        natives.define(SYSTEM + "IsTaskVisibleInTaskList", call -> task(call).isInList());
        natives.define(SYSTEM + "IsTaskVisibleOnMap", call -> task(call).isOnMap());
        natives.procedure(
                SYSTEM + "GetParentTasksFor",
                call -> call.set(1, mission.instanceOf(task(call).parent())));
        natives.procedure(
                SYSTEM + "GetChildTasksFor",
                call -> Boxes.fill(call, 1, mission.instancesOf(task(call).children())));
    }

    private static LiveTask task(NativeCall call) {
        return TaskObject.argument(call, 0);
    }

    private Executor executor(NativeCall call, int index) {
        return mission.executors().argument(call, index);
    }

    private static void forward(Natives natives, String name, String method) {
        natives.define(
                SYSTEM + name,
                call -> call.count() == 1
                        ? call.machine().call(call.object(0), method)
                        : call.machine().call(call.object(0), method, call.value(1)));
    }

    private void forwardToExtended(Natives natives, String name, String method) {
        natives.procedure(SYSTEM + name, call -> {
            if (task(call).isExtended()) {
                call.machine().call(call.object(0), method, call.value(1));
            } else {
                mission.change(_ -> Outcome.refused(task(call) + " is not an extended task"));
            }
        });
    }

    private void lifeCycle(Natives natives) {
        natives.define(SYSTEM + "CreateTask", spawner::create);
        natives.procedure(SYSTEM + "DeleteTask", call -> {
            Instance object = call.object(0);
            mission.change(system -> system.delete(task(call)));
            object.destroy();
        });
        natives.define(SYSTEM + "RegisterTask", call -> mission.change(system -> system.register(task(call))));
        natives.define(SYSTEM + "UnregisterTask", call -> mission.change(system -> system.unregister(task(call))));
        natives.procedure(
                SYSTEM + "PrintTasks",
                call -> mission.system()
                        .print(call.value(0) == null ? Optional.empty() : Optional.of(executor(call, 0)))
                        .forEach(call.machine().output()::print));
    }

    private void assignments(Natives natives) {
        natives.define(
                SYSTEM + "AssignTask",
                call -> mission.events()
                        .requestedBy(
                                call.integer(3),
                                () -> mission.change(
                                        system -> system.assign(task(call), executor(call, 1), call.flag(2)))));
        natives.define(
                SYSTEM + "UnassignTask",
                call -> mission.events()
                        .requestedBy(
                                call.integer(2),
                                () -> mission.change(system -> system.unassign(task(call), executor(call, 1)))));
        natives.define(
                SYSTEM + "IsTaskVisibleFor", call -> mission.system().access().sees(executor(call, 1), task(call)));
        natives.define(
                SYSTEM + "CanTaskBeAssignedTo",
                call -> mission.system().access().mayTake(executor(call, 1), task(call)));
        natives.procedure(SYSTEM + "GetAssigneesForTask", call -> {
            if (Boxes.fill(call, 1, mission.executors().box(task(call).assignees())) == 0 && call.flag(2)) {
                call.machine().output().print("SCR_TaskSystem: " + task(call) + " has no assignees");
            }
        });
    }

    private void searches(Natives natives) {
        natives.define(SYSTEM + "GetTaskFromTaskID", call -> {
            Optional<LiveTask> found = mission.system().find(Boxes.text(call, 0));
            if (found.isEmpty() && call.flag(1)) {
                call.machine()
                        .output()
                        .print("SCR_TaskSystem: there is no task with the id '" + Boxes.text(call, 0) + "'");
            }
            return mission.instanceOf(found);
        });
        natives.define(
                SYSTEM + "GetTasks",
                call -> Boxes.fill(call, 0, mission.instancesOf(mission.system().tasks())));
        natives.define(
                SYSTEM + "GetTasksVisibleFor",
                call -> Boxes.fill(call, 0, mission.instancesOf(mission.system().visibleFor(executor(call, 1)))));
        natives.define(SYSTEM + "GetTasksByState", this::byState);
        natives.define(SYSTEM + "GetTasksByStateFiltered", this::byState);
        natives.define(
                SYSTEM + "GetTaskAssignedTo",
                call -> mission.instanceOf(mission.system().assignedTo(executor(call, 0))));
        natives.define(SYSTEM + "FindGroupByLeader", this::ledGroup);
        natives.define(SYSTEM + "IsGroupLeader", call -> ledGroup(call) != Roster.NONE);
    }

    private int byState(NativeCall call) {
        List<Instance> tasks =
                mission.instancesOf(mission.system().byState(call.integer(1), Boxes.text(call, 2), call.integer(3)));
        if (call.value(4) instanceof RuntimeType wanted) {
            tasks = tasks.stream()
                    .filter(task -> call.flag(5) ? task.type().isInherited(wanted) : task.type() == wanted)
                    .toList();
        }
        return Boxes.fill(call, 0, tasks);
    }

    private int ledGroup(NativeCall call) {
        Executor player = Executor.player(call.integer(1));
        return call.array(0).toList().stream()
                .map(Values::toInt)
                .filter(group -> mission.system().roster().leads(player, group))
                .findFirst()
                .orElse(Roster.NONE);
    }
}
