package dev.bellows.tasks.scenario;

import dev.bellows.model.tasks.TaskOwnership;
import dev.bellows.model.tasks.TaskState;
import dev.bellows.model.tasks.TaskUiVisibility;
import dev.bellows.model.tasks.TaskVisibility;
import dev.bellows.model.tasks.value.Location;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.simulator.Display;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.Outcome;
import dev.bellows.tasks.simulator.Roster;
import dev.bellows.tasks.simulator.TaskSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Carries out the steps that are no expectations. */
final class Actions {
    private final TaskSystem system;
    private final Map<String, LiveTask> unregistered = new HashMap<>();

    Actions(TaskSystem system) {
        this.system = system;
    }

    Outcome perform(Instruction step) {
        List<LiveTask> tasks = new ArrayList<>();
        for (String id : step.taskIds()) {
            Optional<LiveTask> task = system.find(id)
                    .or(() -> Optional.ofNullable(unregistered.get(id)).filter(_ -> step.form() == StepForm.REGISTER));
            if (task.isEmpty()) {
                return Outcome.refused("there is no task with the id '" + id + "'");
            }
            tasks.add(task.get());
        }
        return tasks.isEmpty() ? onWorld(step) : onTask(step, tasks.getFirst(), tasks.getLast());
    }

    private Outcome onTask(Instruction step, LiveTask task, LiveTask parent) {
        Display display = task.display();
        return switch (step.form()) {
            case ASSIGN, FORCE -> system.assign(task, step.who(), step.form() == StepForm.FORCE);
            case UNASSIGN -> system.unassign(task, step.who());
            case SET_STATE -> system.setState(task, step.get(Slot.STATE, TaskState.class));
            case SET_OWNERSHIP -> system.setOwnership(task, step.get(Slot.OWNERSHIP, TaskOwnership.class));
            case SET_VISIBILITY -> system.setVisibility(task, step.get(Slot.VISIBILITY, TaskVisibility.class));
            case SET_UI_VISIBILITY -> system.setUiVisibility(task, step.get(Slot.UI, TaskUiVisibility.class));
            case SET_PROGRESS -> system.setProgress(task, step.number());
            case SET_PROGRESS_BAR -> system.showProgress(task, step.get(Slot.SWITCH, Boolean.class));
            case SET_POSITION -> system.move(task, step.get(Slot.POSITION, Location.class));
            case SET_NAME -> system.setDisplay(task, display.withName(step.text(), display.nameParameters()));
            case SET_DESCRIPTION ->
                system.setDisplay(task, display.withDescription(step.text(), display.descriptionParameters()));
            case ADD_PROGRESS -> system.addProgress(task, step.number());
            case REMOVE_PROGRESS -> system.removeProgress(task, step.number());
            case ADD_FACTION -> system.addFaction(task, faction(step));
            case REMOVE_FACTION -> system.removeFaction(task, faction(step));
            case ADD_GROUP -> system.addGroup(task, group(step));
            case REMOVE_GROUP -> system.removeGroup(task, group(step));
            case ADD_EXECUTOR -> system.addExecutor(task, step.who());
            case REMOVE_EXECUTOR -> system.removeExecutor(task, step.who());
            case ADD_SUBTASK -> system.addChild(parent, task);
            case REMOVE_SUBTASK -> system.removeChild(parent, task);
            case DELETE -> system.delete(task);
            case REGISTER -> {
                unregistered.remove(task.id(), task);
                yield system.register(task);
            }
            case UNREGISTER -> {
                unregistered.put(task.id(), task);
                yield system.unregister(task);
            }
            default -> throw new IllegalArgumentException(step.form() + " is no action on a task");
        };
    }

    private Outcome onWorld(Instruction step) {
        return switch (step.form()) {
            case CREATE, CREATE_EXTENDED ->
                system.create(
                        TaskTree.newTask(step.get(Slot.ID, String.class), step.form() == StepForm.CREATE_EXTENDED));
            case JOIN_GROUP -> system.cast().joinGroup(player(step), group(step));
            case LEAVE_GROUP -> system.cast().joinGroup(player(step), Roster.NONE);
            case JOIN_FACTION -> system.cast().joinFaction(player(step), faction(step));
            case MAKE_LEADER -> system.cast().makeLeader(player(step));
            case DISBAND -> system.cast().disband(group(step));
            default -> throw new IllegalArgumentException(step.form() + " is no action on the world");
        };
    }

    private static String faction(Instruction step) {
        return step.get(Slot.FACTION, String.class);
    }

    private static int group(Instruction step) {
        return step.get(Slot.GROUP, Integer.class);
    }

    private static int player(Instruction step) {
        return step.get(Slot.PLAYER, Integer.class);
    }
}
