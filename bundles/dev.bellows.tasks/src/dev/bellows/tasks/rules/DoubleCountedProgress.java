package dev.bellows.tasks.rules;

import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.simulator.LiveTask;

/** A subtask that is completed by progress under a parent with a bar: the game counts the progress and the completion. */
final class DoubleCountedProgress implements TaskRule {
    @Override
    public void check(Task task, Inspection inspection) {
        LiveTask started = inspection.start().of(task);
        started.parent()
                .filter(parent -> parent.hasProgressBar() && started.isLinked())
                .ifPresent(parent -> {
                    if (started.hasProgressBar() || started.progress() > 0) {
                        inspection.warn(
                                task,
                                TaskProperty.PROGRESS_BAR,
                                "double-counted-progress",
                                "the game is likely to count both this subtask's progress and its completion towards "
                                        + parent + "; switch off the parent's bar, or this subtask's link");
                    }
                });
    }
}
