package dev.bellows.tasks.rules;

import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.simulator.Roster;
import dev.bellows.tasks.words.CastNames;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** A faction, group, player or entity that a task names and the plan's cast lacks. */
final class UnknownOwner implements TaskRule {
    @Override
    public void check(Task task, Inspection inspection) {
        Roster roster = inspection.start().roster();
        BiConsumer<TaskProperty, Object> report = (property, absent) ->
                inspection.warn(task, property, CastNames.UNKNOWN_RULE, "the cast has no " + absent);
        if (!roster.factions().isEmpty()) {
            task.getOwnerFactions().stream()
                    .filter(key -> !roster.factions().contains(key))
                    .forEach(key -> report.accept(TaskProperty.FACTIONS, "faction " + key));
        }
        Predicate<Executor> absent = executor -> !inspection.cast().isEmpty() && !roster.has(executor);
        task.getOwnerGroups().stream()
                .map(Executor::group)
                .filter(absent)
                .forEach(one -> report.accept(TaskProperty.GROUPS, one));
        task.getOwnerExecutors().stream().filter(absent).forEach(one -> report.accept(TaskProperty.EXECUTORS, one));
        task.getAssignees().stream().filter(absent).forEach(one -> report.accept(TaskProperty.ASSIGNEES, one));
    }
}
