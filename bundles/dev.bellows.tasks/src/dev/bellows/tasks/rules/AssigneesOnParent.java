package dev.bellows.tasks.rules;

import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.simulator.LiveTask;

/** Assignees given to a task that has subtasks. */
final class AssigneesOnParent implements TaskRule {
    @Override
    public void check(Task task, Inspection inspection) {
        LiveTask started = inspection.start().of(task);
        if (!started.children().isEmpty() && !task.getAssignees().isEmpty()) {
            inspection.warn(
                    task,
                    TaskProperty.ASSIGNEES,
                    "assignees-on-parent",
                    "only subtasks should have assignees; these "
                            + (started.isLinked()
                                    ? "are copied to every subtask"
                                    : "cannot take a subtask while they have the parent"));
        }
    }
}
