package dev.bellows.tasks.rules;

import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.simulator.LiveTask;
import java.util.List;

/** A setting of a subtask that its linked parent replaces at the start. */
final class OverwrittenByLink implements TaskRule {
    private static final List<TaskProperty> COPIED = List.of(
            TaskProperty.STATE,
            TaskProperty.OWNERSHIP,
            TaskProperty.VISIBILITY,
            TaskProperty.FACTIONS,
            TaskProperty.GROUPS,
            TaskProperty.EXECUTORS,
            TaskProperty.ASSIGNEES);

    @Override
    public void check(Task task, Inspection inspection) {
        inspection.start().of(task).parent().filter(LiveTask::isLinked).ifPresent(parent -> {
            for (TaskProperty property : COPIED) {
                boolean written = inspection.document().placeOf(task, property).isPresent();
                if (written && property.isSet(task) && !property.get(task).equals(property.get(parent.origin()))) {
                    inspection.warn(
                            task,
                            property,
                            "overwritten-by-link",
                            "the linked parent " + parent + " replaces this with its own " + property.word()
                                    + " at the start; unlink the parent to keep it");
                }
            }
        });
    }
}
