package dev.bellows.tasks.simulator;

import dev.bellows.model.tasks.TaskState;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes tasks subtasks and frees them again. The parent's progress is not worked out anew for either. */
final class Nesting {
    private final Assignments assignments;
    private final Journal journal;

    Nesting(Assignments assignments, Journal journal) {
        this.assignments = assignments;
        this.journal = journal;
    }

    void nest(LiveTask parent, LiveTask child) {
        Progression.requireExtended(parent);
        Progression.requireExtended(child);
        if (parent.parent != null) {
            throw new Refusal(parent + " is a subtask, and cannot have subtasks of its own");
        }
        if (child.parent == parent) {
            throw new Refusal(child + " is already a subtask of " + parent);
        }
        Optional<String> unchecked = uncheckedInGame(parent, child);
        if (unchecked.isPresent()) {
            journal.gameWould("nest " + child + " under " + parent + " all the same");
            throw new Refusal(unchecked.get());
        }
        attach(parent, child);
    }

    private static Optional<String> uncheckedInGame(LiveTask parent, LiveTask child) {
        if (parent == child) {
            return Optional.of(child + " cannot be its own subtask");
        }
        if (!child.children.isEmpty()) {
            return Optional.of(child + " has subtasks, and tasks nest only one level deep");
        }
        return child.parent().map(other -> child + " is already a subtask of " + other);
    }

    /** What a placed task does at the start with the extended tasks placed under it. The depth is not checked. */
    void adopt(LiveTask parent, List<LiveTask> placed) {
        double sum = 0;
        for (LiveTask child : placed) {
            attach(parent, child);
            child.credited = child.state == TaskState.COMPLETED ? LiveTask.FULL : child.progress;
            child.completionBonus = child.credited - child.progress;
            sum += child.credited;
        }
        if (sum > 0) {
            parent.progress = sum / placed.size();
            parent.gameProgress = (float) parent.progress;
        }
    }

    private void attach(LiveTask parent, LiveTask child) {
        if (parent.linked) {
            child.state = parent.state;
            child.ownership = parent.ownership;
            child.visibility = parent.visibility;
            replace(child.factions, parent.factions);
            replace(child.groups, parent.groups);
            replace(child.executors, parent.executors);
            replace(child.assignees, parent.assignees);
            child.watched.retainAll(child.assignees);
        }
        child.parent = parent;
        child.credited = 0;
        child.completionBonus = 0;
        parent.children.add(child);
        journal.note(TaskEvent.Kind.CHILD_ADDED, parent, child);
    }

    private static <T> void replace(Set<T> target, Set<T> source) {
        target.clear();
        target.addAll(source);
    }

    void unnest(LiveTask parent, LiveTask child) {
        if (child.parent != parent) {
            throw new Refusal(child + " is not a subtask of " + parent);
        }
        assignments.warnOfSkipping(child, child.assignees());
        journal.gameWould(
                "go on treating " + parent + " as the parent of " + child + " for levels, assignees and progress");
        assignments.removeAll(child);
        detach(parent, child);
    }

    /** Cuts a task that is being deleted out of its family. Its subtasks stay, on their own. */
    void dissolve(LiveTask task) {
        task.parent().ifPresent(parent -> {
            journal.gameWould("go on counting " + task + " when it shares out the progress of " + parent);
            assignments.removeAll(task);
            detach(parent, task);
        });
        task.children().forEach(child -> detach(task, child));
    }

    private void detach(LiveTask parent, LiveTask child) {
        parent.children.remove(child);
        child.parent = null;
        journal.note(TaskEvent.Kind.CHILD_REMOVED, parent, child);
    }
}
