package dev.bellows.tasks.rules;

import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.TaskVisibility;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.scenario.StepForm;

/** A task that only its assignees see, and that has none: no player can find it to take it. */
final class VisibleToNoAssignee implements TaskRule {
    @Override
    public void check(Task task, Inspection inspection) {
        if (inspection.decidesAccess(task)
                && task.getVisibility() == TaskVisibility.ASSIGNEES
                && task.getAssignees().isEmpty()
                && !inspection.isChangedBy(task, StepForm.ASSIGN, StepForm.FORCE)) {
            inspection.warn(
                    task,
                    TaskProperty.VISIBILITY,
                    "visible-to-no-assignee",
                    "visibility is ASSIGNEES but there are none, so nobody sees this task until a script assigns it");
        }
    }
}
