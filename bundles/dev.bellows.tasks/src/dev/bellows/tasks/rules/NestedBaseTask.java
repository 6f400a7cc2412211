package dev.bellows.tasks.rules;

import dev.bellows.model.tasks.ExtendedTask;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.TaskProperty;

/** A task under another where one of the two is not extended: the game does not nest them. */
final class NestedBaseTask implements TaskRule {
    @Override
    public void check(Task task, Inspection inspection) {
        if (task.getParent() != null && inspection.start().of(task).parent().isEmpty()) {
            inspection.warn(
                    task,
                    TaskProperty.ID,
                    "nested-base-task",
                    "this does not become a subtask, because "
                            + (task instanceof ExtendedTask ? "the task above" : "it") + " is not an extended task");
        }
    }
}
