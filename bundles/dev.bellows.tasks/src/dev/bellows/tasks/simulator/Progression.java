package dev.bellows.tasks.simulator;

import dev.bellows.model.tasks.TaskState;
import java.util.function.Consumer;

/**
 * Progress and the states that follow from it. A linked subtask gives its parent an equal share of each change, and
 * never more than one whole share.
 */
final class Progression {
    /** Shares that miss an end of the range by less than this have reached it. */
    private static final double ROUNDING = 1e-4;

    boolean statesFollow = true;

    private final Assignments assignments;
    private final Journal journal;

    Progression(Assignments assignments, Journal journal) {
        this.assignments = assignments;
        this.journal = journal;
    }

    void add(LiveTask task, double amount) {
        requirePositive(task, amount);
        comparing(task, game -> game.add((float) amount), () -> {
            requireUnfinished(task);
            moveTo(task, task.progress + amount);
        });
    }

    void remove(LiveTask task, double amount) {
        requirePositive(task, amount);
        comparing(task, game -> game.remove((float) amount), () -> {
            if (task.state != TaskState.COMPLETED) {
                requireUnfinished(task);
            }
            if (task.progress == 0) {
                throw new Refusal(task + " has no progress to remove");
            }
            moveTo(task, task.progress - amount);
        });
    }

    void set(LiveTask task, double target) {
        requireExtended(task);
        if (Double.isNaN(target)) {
            throw new Refusal("progress must be a number");
        }
        comparing(task, game -> game.set((float) target), () -> {
            double within = Math.clamp(target, 0, LiveTask.FULL);
            if (within != task.progress) {
                if (within > task.progress || task.state != TaskState.COMPLETED) {
                    requireUnfinished(task);
                }
                moveTo(task, within);
            }
        });
    }

    void setState(LiveTask task, TaskState state) {
        comparing(task, game -> game.setState(state), () -> {
            assignments.setState(task, state);
            if (state == TaskState.COMPLETED) {
                creditCompletion(task);
            }
        });
    }

    static void requireExtended(LiveTask task) {
        if (!task.isExtended()) {
            throw new Refusal(task + " is not an extended task");
        }
    }

    private static void requirePositive(LiveTask task, double amount) {
        requireExtended(task);
        if (!(amount > 0)) {
            throw new Refusal("the amount of progress must be above 0");
        }
    }

    private void requireUnfinished(LiveTask task) {
        if (statesFollow && task.isFinished()) {
            throw new Refusal(task + " is " + task.state + "; give it another state before more progress");
        }
    }

    private void comparing(LiveTask task, Consumer<GameProgress> inGame, Runnable here) {
        if (!statesFollow) {
            here.run();
            return;
        }
        GameProgress game = new GameProgress(task);
        inGame.accept(game);
        try {
            here.run();
        } finally {
            game.reconcile(journal);
        }
    }

    private void moveTo(LiveTask task, double target) {
        double before = task.progress;
        double after = Math.clamp(target, 0, LiveTask.FULL);
        if (after > before && after > LiveTask.FULL - ROUNDING) {
            after = LiveTask.FULL;
        } else if (after < before && after < ROUNDING) {
            after = 0;
        }
        if (after == before) {
            return;
        }
        task.progress = after;
        journal.note(TaskEvent.Kind.PROGRESS, task, new TaskEvent.ProgressChange(before, after));
        if (statesFollow) {
            follow(task, after > before);
        } else {
            task.gameProgress = (float) after;
        }
        boolean staysCompleted = task.state == TaskState.COMPLETED && after < LiveTask.FULL;
        if (!staysCompleted || task.completionBonus == 0) {
            double change = after - before - task.completionBonus;
            task.completionBonus = 0;
            credit(task, change);
        }
        if (task.state == TaskState.COMPLETED) {
            creditCompletion(task);
        }
    }

    /** Progress never revives a failed or cancelled task, and reopens a completed one only by falling. */
    private void follow(LiveTask task, boolean rose) {
        if (task.isFinished() && (rose || task.state != TaskState.COMPLETED)) {
            return;
        }
        if (task.state == TaskState.CREATED || task.state == TaskState.ASSIGNED) {
            task.stateBeforeProgress = task.state;
        }
        TaskState next = task.progress == LiveTask.FULL ? TaskState.COMPLETED : TaskState.PROGRESSED;
        if (task.progress == 0) {
            next = task.stateBeforeProgress;
        }
        if (next != task.state) {
            assignments.setState(task, next);
        }
    }

    /** Under a parent with a progress bar, a completed subtask counts in full whatever its own progress. */
    private void creditCompletion(LiveTask task) {
        double missing = LiveTask.FULL - task.credited;
        if (task.linked
                && missing > ROUNDING
                && task.parent().filter(LiveTask::hasProgressBar).isPresent()) {
            task.completionBonus += missing;
            credit(task, missing);
        }
    }

    private void credit(LiveTask task, double amount) {
        LiveTask parent = task.parent;
        if (task.linked && parent != null) {
            task.credited += amount;
            moveTo(parent, parent.progress + amount / parent.children.size());
        }
    }
}
