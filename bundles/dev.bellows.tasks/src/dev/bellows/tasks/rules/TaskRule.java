package dev.bellows.tasks.rules;

import dev.bellows.model.tasks.Task;

/** One kind of mistake in one task. */
interface TaskRule {
    void check(Task task, Inspection inspection);
}
