package dev.bellows.tasks.rules;

import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.TaskOwnership;
import dev.bellows.model.tasks.TaskUiVisibility;
import dev.bellows.model.tasks.TaskVisibility;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.scenario.StepForm;
import dev.bellows.tasks.simulator.Access;
import dev.bellows.tasks.simulator.LiveTask;
import java.util.Optional;
import java.util.function.Predicate;

/** A task that nobody can take, or that nobody can see. An empty list is left to its own rule. */
final class UnreachableTask implements TaskRule {
    @Override
    public void check(Task task, Inspection inspection) {
        if (!inspection.decidesAccess(task)) {
            return;
        }
        LiveTask started = inspection.start().of(task);
        whyUnseen(started, inspection)
                .filter(_ -> !inspection.isChangedBy(task, StepForm.SET_VISIBILITY, StepForm.SET_UI_VISIBILITY))
                .ifPresent(reason -> inspection.warn(
                        task,
                        task.getUiVisibility() == TaskUiVisibility.NONE
                                ? TaskProperty.UI_VISIBILITY
                                : TaskProperty.VISIBILITY,
                        "task-nobody-can-see",
                        "nobody can see this task: " + reason));
        boolean leftToSubtasks = !started.children().isEmpty() && !started.isLinked();
        if (!leftToSubtasks && !started.isFinished() && started.assignees().isEmpty()) {
            whyUntaken(started, inspection)
                    .filter(_ -> !inspection.isChangedBy(task, StepForm.SET_OWNERSHIP))
                    .ifPresent(reason -> inspection.warn(
                            task,
                            TaskProperty.OWNERSHIP,
                            "task-nobody-can-take",
                            "nobody can take this task: " + reason));
        }
    }

    private static Optional<String> whyUnseen(LiveTask task, Inspection inspection) {
        if (task.visibility() == TaskVisibility.NONE || task.uiVisibility() == TaskUiVisibility.NONE) {
            return Optional.of(
                    (task.visibility() == TaskVisibility.NONE ? "visibility" : "UI visibility") + " is NONE");
        }
        Access access = inspection.start().access();
        return whyNoOwner(task, task.visibility().getName(), inspection, executor -> access.sees(executor, task));
    }

    private static Optional<String> whyUntaken(LiveTask task, Inspection inspection) {
        if (task.ownership() == TaskOwnership.NONE) {
            return Optional.of("ownership is NONE");
        }
        Access access = inspection.start().access();
        return whyNoOwner(task, task.ownership().getName(), inspection, executor -> access.owns(executor, task));
    }

    /** Only a cast with players says who there is; a group counts through its members. */
    private static Optional<String> whyNoOwner(
            LiveTask task, String level, Inspection inspection, Predicate<Executor> admitted) {
        return EmptyOwnerList.listOf(level)
                .filter(list -> list.isSet(task.origin()))
                .filter(_ -> inspection.cast().stream().anyMatch(Executor.OfPlayer.class::isInstance))
                .filter(_ -> inspection.cast().stream()
                        .filter(one -> !(one instanceof Executor.OfGroup))
                        .noneMatch(admitted))
                .map(list -> "no player or entity of the cast belongs to its owner " + list.word());
    }
}
