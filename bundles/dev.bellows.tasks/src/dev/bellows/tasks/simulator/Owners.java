package dev.bellows.tasks.simulator;

import dev.bellows.model.tasks.TaskOwnership;
import dev.bellows.model.tasks.TaskVisibility;
import dev.bellows.model.tasks.value.Executor;
import java.util.List;
import java.util.function.Predicate;

/** Ownership, visibility and the three lists that both consult. What is done to a linked parent reaches its subtasks. */
final class Owners {
    private final Roster roster;
    private final Assignments assignments;
    private final Journal journal;

    Owners(Roster roster, Assignments assignments, Journal journal) {
        this.roster = roster;
        this.assignments = assignments;
        this.journal = journal;
    }

    void setOwnership(LiveTask task, TaskOwnership level) {
        task.parent().ifPresent(parent -> requireNotAbove(task, "ownership", level, parent.ownership));
        applyOwnership(task, level);
        assignments.sweep(task);
    }

    void setVisibility(LiveTask task, TaskVisibility level) {
        task.parent().ifPresent(parent -> requireNotAbove(task, "visibility", level, parent.visibility));
        applyVisibility(task, level);
    }

    private static <L extends Enum<L>> void requireNotAbove(LiveTask task, String what, L level, L parentLevel) {
        if (level.compareTo(parentLevel) > 0) {
            throw new Refusal("the " + what + " of " + task + " cannot be " + level + ", which is above its parent's "
                    + parentLevel);
        }
    }

    private void applyOwnership(LiveTask task, TaskOwnership level) {
        task.ownership = level;
        journal.note(TaskEvent.Kind.OWNERSHIP, task, level);
        for (LiveTask child : followers(task)) {
            if (child.ownership.compareTo(level) > 0) {
                applyOwnership(child, level);
            }
        }
    }

    private void applyVisibility(LiveTask task, TaskVisibility level) {
        task.visibility = level;
        journal.note(TaskEvent.Kind.VISIBILITY, task, level);
        for (LiveTask child : followers(task)) {
            if (child.visibility.compareTo(level) > 0) {
                applyVisibility(child, level);
            }
        }
    }

    void addFaction(LiveTask task, String key) {
        requireRoom(task, "factions", TaskOwnership.FACTION, TaskVisibility.FACTION);
        roster.requireFaction(key);
        edit(task, each -> each.factions.add(key), TaskEvent.Kind.FACTION_ADDED, key);
    }

    void removeFaction(LiveTask task, String key) {
        requireRoom(task, "factions", TaskOwnership.FACTION, TaskVisibility.FACTION);
        roster.requireFaction(key);
        edit(task, each -> each.factions.remove(key), TaskEvent.Kind.FACTION_REMOVED, key);
        assignments.sweep(task);
    }

    void addGroup(LiveTask task, int group) {
        roster.require(Executor.group(group));
        requireRoom(task, "groups", TaskOwnership.GROUP, TaskVisibility.GROUP);
        task.parent()
                .filter(parent -> parent.ownership == TaskOwnership.FACTION)
                .ifPresent(parent -> requireFactionOf(parent, Executor.group(group)));
        edit(task, each -> each.groups.add(group), TaskEvent.Kind.GROUP_ADDED, group);
    }

    void removeGroup(LiveTask task, int group) {
        roster.require(Executor.group(group));
        requireRoom(task, "groups", TaskOwnership.GROUP, TaskVisibility.GROUP);
        edit(task, each -> each.groups.remove(group), TaskEvent.Kind.GROUP_REMOVED, group);
        assignments.sweep(task);
    }

    void addExecutor(LiveTask task, Executor executor) {
        requireFindable(executor);
        requireRoom(task, "executors", TaskOwnership.EXECUTOR, TaskVisibility.EXECUTOR);
        task.parent().ifPresent(parent -> requireWithin(parent, executor));
        if (task.executors.contains(executor)) {
            throw new Refusal(roster.describe(executor) + " is already an owner executor of " + task);
        }
        edit(task, each -> each.executors.add(executor), TaskEvent.Kind.EXECUTOR_ADDED, executor);
    }

    void removeExecutor(LiveTask task, Executor executor) {
        requireFindable(executor);
        requireRoom(task, "executors", TaskOwnership.EXECUTOR, TaskVisibility.EXECUTOR);
        if (!task.executors.contains(executor)) {
            throw new Refusal(roster.describe(executor) + " is not an owner executor of " + task);
        }
        edit(task, each -> each.executors.remove(executor), TaskEvent.Kind.EXECUTOR_REMOVED, executor);
        assignments.sweep(task);
    }

    /** A player may be listed before joining. */
    private void requireFindable(Executor executor) {
        if (!(executor instanceof Executor.OfPlayer)) {
            roster.require(executor);
        }
    }

    private static void requireRoom(LiveTask task, String list, TaskOwnership ownership, TaskVisibility visibility) {
        LiveTask parent = task.parent;
        if (parent != null
                && (parent.ownership.compareTo(ownership) <= 0 || parent.visibility.compareTo(visibility) <= 0)) {
            throw new Refusal("the owner " + list + " of " + task
                    + " can change only under a parent whose ownership and"
                    + " visibility are both above " + ownership + "; those of " + parent + " are " + parent.ownership
                    + " and " + parent.visibility);
        }
    }

    private void requireWithin(LiveTask parent, Executor executor) {
        if (parent.ownership == TaskOwnership.FACTION || parent.visibility == TaskVisibility.FACTION) {
            requireFactionOf(parent, executor);
        }
        boolean byGroup = parent.ownership == TaskOwnership.GROUP || parent.visibility == TaskVisibility.GROUP;
        if (byGroup && !parent.groups.contains(roster.groupOf(executor))) {
            throw new Refusal(roster.describe(executor) + " is not of an owner group of the parent " + parent);
        }
    }

    private void requireFactionOf(LiveTask parent, Executor executor) {
        if (!parent.factions.contains(roster.factionOf(executor))) {
            throw new Refusal(roster.describe(executor) + " is not of an owner faction of the parent " + parent);
        }
    }

    private void edit(LiveTask task, Predicate<LiveTask> change, TaskEvent.Kind kind, Object subject) {
        if (change.test(task)) {
            journal.note(kind, task, subject);
        }
        followers(task).forEach(child -> edit(child, change, kind, subject));
    }

    private static List<LiveTask> followers(LiveTask task) {
        return task.linked ? task.children : List.of();
    }
}
