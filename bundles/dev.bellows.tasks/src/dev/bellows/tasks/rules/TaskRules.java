package dev.bellows.tasks.rules;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.plan.PlanDocument;
import java.util.Comparator;
import java.util.List;

/** All the rules about tasks as they are placed. */
public final class TaskRules {
    private TaskRules() {}

    /** A document's faults or, if it has none, what the rules find, in the order of the text. */
    public static List<Problem> check(TaskDocument document) {
        if (!document.faults().isEmpty()) {
            return document.faults();
        }
        Inspection inspection = new Inspection(document);
        List<TaskRule> rules = List.of(
                new TaskIds(),
                new EmptyOwnerList(),
                new VisibleToNoAssignee(),
                new OverwrittenByLink(),
                new NestedBaseTask(),
                new NestedTooDeep(),
                new AssigneesOnParent(),
                new DoubleCountedProgress(),
                new UnreachableTask(),
                new UnknownOwner());
        for (Task task : TaskTree.all(document.plan())) {
            if (isCertain(task, document)) {
                rules.forEach(rule -> rule.check(task, inspection));
            }
        }
        if (document instanceof PlanDocument plan) {
            UnknownTask.check(plan, inspection);
        }
        return inspection.problems().stream()
                .sorted(Comparator.comparingInt(Problem::offset))
                .toList();
    }

    private static boolean isCertain(Task task, TaskDocument document) {
        return document.doubtAbout(task).isEmpty()
                && (task.getParent() == null || isCertain(task.getParent(), document));
    }
}
