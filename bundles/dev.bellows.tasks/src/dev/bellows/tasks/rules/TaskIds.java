package dev.bellows.tasks.rules;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.plan.PlanDocument;
import java.util.HashMap;
import java.util.Map;

/** A task that no script can find: its id is empty, or an earlier task has it. */
final class TaskIds implements TaskRule {
    private final Map<String, Task> first = new HashMap<>();

    @Override
    public void check(Task task, Inspection inspection) {
        TaskDocument document = inspection.document();
        if (task.getId().isEmpty()) {
            if (!document.isPrefab()) {
                inspection.warn(
                        task, TaskProperty.ID, "empty-task-id", "this task has no id, so no script can find it");
            }
            return;
        }
        Task earlier = first.putIfAbsent(task.getId(), task);
        if (earlier != null) {
            int line = document.source()
                    .position(document.placeOf(earlier).offset())
                    .line();
            inspection.report(
                    document.nearest(task, TaskProperty.ID),
                    document instanceof PlanDocument ? Severity.ERROR : Severity.WARNING,
                    "duplicate-task-id",
                    "the task on line " + line + " also has the id '" + task.getId()
                            + "'; a search finds only that one");
        }
    }
}
