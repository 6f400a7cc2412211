package dev.bellows.tasks.rules;

import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.scenario.StepForm;
import java.util.Optional;

/** A level that consults a list with nothing in it. */
final class EmptyOwnerList implements TaskRule {
    @Override
    public void check(Task task, Inspection inspection) {
        if (!inspection.decidesAccess(task)) {
            return;
        }
        Optional<TaskProperty> forTaking = emptyList(task, task.getOwnership().getName());
        Optional<TaskProperty> forSeeing = emptyList(task, task.getVisibility().getName());
        boolean both = forTaking.equals(forSeeing);
        forTaking.ifPresent(
                list -> report(task, TaskProperty.OWNERSHIP, list, both ? "see or take" : "take", inspection));
        forSeeing.filter(_ -> !both).ifPresent(list -> report(task, TaskProperty.VISIBILITY, list, "see", inspection));
    }

    private static Optional<TaskProperty> emptyList(Task task, String level) {
        return listOf(level).filter(list -> !list.isSet(task));
    }

    /** The owner list that a level of ownership or visibility consults. */
    static Optional<TaskProperty> listOf(String level) {
        return switch (level) {
            case "FACTION" -> Optional.of(TaskProperty.FACTIONS);
            case "GROUP" -> Optional.of(TaskProperty.GROUPS);
            case "EXECUTOR" -> Optional.of(TaskProperty.EXECUTORS);
            default -> Optional.empty();
        };
    }

    private static void report(Task task, TaskProperty level, TaskProperty list, String deed, Inspection inspection) {
        if (!inspection.isChangedBy(task, StepForm.ADD_FACTION, StepForm.ADD_GROUP, StepForm.ADD_EXECUTOR)) {
            inspection.warn(
                    task,
                    level,
                    "empty-owner-list",
                    level.word() + " is " + level.get(task) + " but there are no owner " + list.word()
                            + ", so nobody can " + deed + " this task until a script adds one");
        }
    }
}
