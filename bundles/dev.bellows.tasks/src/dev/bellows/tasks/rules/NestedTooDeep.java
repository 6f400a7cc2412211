package dev.bellows.tasks.rules;

import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.TaskProperty;

/** A subtask of a subtask. */
final class NestedTooDeep implements TaskRule {
    @Override
    public void check(Task task, Inspection inspection) {
        if (inspection.start().of(task).depth() > 1) {
            inspection.warn(
                    task,
                    TaskProperty.ID,
                    "task-nested-too-deep",
                    "this lies under a subtask, and the game supports only one level of subtasks");
        }
    }
}
