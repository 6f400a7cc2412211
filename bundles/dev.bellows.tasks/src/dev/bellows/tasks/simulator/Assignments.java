package dev.bellows.tasks.simulator;

import dev.bellows.model.tasks.TaskState;
import dev.bellows.model.tasks.value.Executor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Puts executors on tasks and takes them off. A parent shares its subtasks' assignees whatever the link flags say. */
final class Assignments {
    private final List<LiveTask> tasks;
    private final Roster roster;
    private final Access access;
    private final Journal journal;

    Assignments(List<LiveTask> tasks, Roster roster, Access access, Journal journal) {
        this.tasks = tasks;
        this.roster = roster;
        this.access = access;
        this.journal = journal;
    }

    void assign(LiveTask task, Executor executor, boolean force) {
        if (access.has(executor, task)) {
            throw new Refusal(roster.describe(executor) + " already has " + task);
        }
        Executor assignee = access.actingFor(executor, task);
        String who = roster.describe(assignee);
        roster.require(assignee);
        if (!access.mayTake(assignee, task)) {
            throw new Refusal(who + " cannot take " + task + ": " + access.explainTaking(assignee, task));
        }
        List<LiveTask> held = new ArrayList<>();
        for (LiveTask other : tasks) {
            if (!other.assignees.isEmpty() && access.has(assignee, other)) {
                held.add(other);
            }
        }
        if (!held.isEmpty()) {
            requireRelease(assignee, held, force);
        }
        held.forEach(other -> remove(other, assignee));
        add(task, assignee);
        if (task.assignees.size() == 1) {
            setState(task, TaskState.ASSIGNED);
        }
    }

    private void requireRelease(Executor assignee, List<LiveTask> held, boolean force) {
        String who = roster.describe(assignee);
        LiveTask deepest = Collections.max(held, Comparator.comparingInt(LiveTask::depth));
        if (!force) {
            String through = deepest.assignees.contains(assignee) ? "" : " through " + groupOf(assignee);
            throw new Refusal(who + " already has " + deepest + through + ", and can have only one task at a time");
        }
        for (LiveTask other : held) {
            requireInPerson(other, assignee);
        }
    }

    void unassign(LiveTask task, Executor executor) {
        Executor assignee = access.actingFor(executor, task);
        if (!access.has(assignee, task)) {
            throw new Refusal(roster.describe(assignee) + " is not assigned to " + task);
        }
        requireInPerson(task, assignee);
        remove(task, assignee);
        if (task.assignees.isEmpty() && task.state != TaskState.COMPLETED && task.state != TaskState.FAILED) {
            setState(task, TaskState.CREATED);
        }
    }

    private void requireInPerson(LiveTask task, Executor assignee) {
        if (!task.assignees.contains(assignee)) {
            boolean nested = task.parent != null || !task.children.isEmpty();
            journal.gameWould(
                    nested
                            ? "call " + task + " and its relatives in turn without end"
                            : "report success and leave " + groupOf(assignee) + " on " + task);
            throw new Refusal(roster.describe(assignee) + " has " + task + " through " + groupOf(assignee)
                    + ", which leaves it only as a whole");
        }
    }

    private String groupOf(Executor member) {
        return roster.describe(Executor.group(roster.groupOf(member)));
    }

    /** Any state may follow any other. A finished task loses its assignees. */
    void setState(LiveTask task, TaskState state) {
        task.state = state;
        journal.note(TaskEvent.Kind.STATE, task, state);
        if (task.isFinished()) {
            removeAll(task);
        }
    }

    void removeAll(LiveTask task) {
        task.assignees().reversed().forEach(assignee -> remove(task, assignee));
    }

    /** Drops whom the ownership no longer admits, with no change of state. Those on a subtask are judged there. */
    void sweep(LiveTask task) {
        if (task.assignees.isEmpty()) {
            return;
        }
        task.children.forEach(this::sweep);
        List<Executor> unfit = task.assignees.stream()
                .filter(assignee -> task.children.stream().noneMatch(child -> child.assignees.contains(assignee)))
                .filter(assignee -> task.isFinished() || !access.owns(assignee, task))
                .toList();
        warnOfSkipping(task, unfit);
        unfit.forEach(assignee -> remove(task, assignee));
        if (!task.children.isEmpty() && !task.assignees.isEmpty()) {
            journal.gameWould("drop " + roster.describe(task.assignees) + " from " + task
                    + " and its subtasks, because it finds a parent assignable to nobody");
        }
    }

    /** The game removes from the list that it walks, and fills each gap with the last assignee. */
    void warnOfSkipping(LiveTask task, List<Executor> leaving) {
        if (leaving.size() > 1 && leaving.getLast().equals(task.assignees().getLast())) {
            journal.gameWould(
                    "overlook " + roster.describe(leaving.getLast()) + " while it drops assignees from " + task);
        }
    }

    void sweepWhere(Predicate<LiveTask> concerned) {
        tasks.stream().filter(concerned).toList().forEach(this::sweep);
    }

    void removeEverywhere(Executor assignee) {
        tasks.forEach(task -> remove(task, assignee));
    }

    private void add(LiveTask task, Executor assignee) {
        if (task.assignees.add(assignee)) {
            task.watched.add(assignee);
            journal.note(TaskEvent.Kind.ASSIGNEE_ADDED, task, assignee);
        }
        task.parent().ifPresent(parent -> add(parent, assignee));
    }

    private void remove(LiveTask task, Executor assignee) {
        if (task.assignees.remove(assignee)) {
            task.watched.remove(assignee);
            journal.note(TaskEvent.Kind.ASSIGNEE_REMOVED, task, assignee);
            task.parent().ifPresent(parent -> remove(parent, assignee));
            task.children.forEach(child -> remove(child, assignee));
        }
    }
}
