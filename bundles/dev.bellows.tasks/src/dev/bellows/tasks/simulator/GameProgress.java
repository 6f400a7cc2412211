package dev.bellows.tasks.simulator;

import dev.bellows.model.tasks.TaskState;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What the game's scripts would make of one step, for a task and those above it: 32-bit sums, a completion that counts
 * on top of progress, and one slot for the earlier state. It exists to warn where that differs from the simulation.
 */
final class GameProgress {
    private static final float FULL = 100;

    /** A smaller difference in percent is not worth a warning, and is carried on as the game's rounding. */
    private static final double NOTICEABLE = 0.01;

    private final LiveTask task;
    private final @Nullable GameProgress parent;
    private float progress;
    private Optional<TaskState> state;
    private Optional<TaskState> remembered;
    private int shares;

    GameProgress(LiveTask task) {
        this.task = task;
        this.parent =
                task.parent().filter(_ -> task.linked).map(GameProgress::new).orElse(null);
        this.progress = task.gameProgress;
        this.state = Optional.of(task.state);
        this.remembered = task.gameRemembered;
    }

    void add(float wanted) {
        if (wanted > 0) {
            float amount = Math.min(wanted, FULL - progress);
            progress += amount;
            rose();
            withParent(above -> above.add(above.share(amount)));
        }
    }

    void remove(float wanted) {
        if (wanted > 0) {
            float amount = Math.min(wanted, progress);
            progress -= amount;
            fell();
            withParent(above -> above.remove(above.share(amount)));
        }
    }

    void set(float wanted) {
        float before = progress;
        if (wanted == before) {
            return;
        }
        progress = Math.clamp(wanted, 0, FULL);
        if (progress >= before) {
            rose();
        } else {
            fell();
        }
        withParent(above -> {
            above.remove(above.share(before));
            above.add(above.share(progress));
        });
    }

    void setState(TaskState next) {
        state = Optional.of(next);
        withParent(above -> {
            if (next == TaskState.COMPLETED && above.task.progressBar) {
                above.shares++;
                above.add(above.share(FULL));
            }
        });
    }

    private void rose() {
        if (progress >= FULL && !is(TaskState.COMPLETED)) {
            remembered = state;
            setState(TaskState.COMPLETED);
        } else if (progress > 0 && !is(TaskState.PROGRESSED)) {
            remembered = state;
            setState(TaskState.PROGRESSED);
        }
    }

    private void fell() {
        if (progress <= 0) {
            state = remembered;
            remembered.ifPresent(this::setState);
        } else if (progress < FULL) {
            setState(TaskState.PROGRESSED);
        }
    }

    private boolean is(TaskState wanted) {
        return state.equals(Optional.of(wanted));
    }

    private float share(float amount) {
        return amount / task.children.size();
    }

    private void withParent(Consumer<GameProgress> action) {
        Optional.ofNullable(parent).ifPresent(action);
    }

    /** Warns of each difference from the tasks as they are now, and starts the next step from the simulated values. */
    void reconcile(Journal journal) {
        boolean sameAmount = Math.abs(progress - task.progress) < NOTICEABLE;
        boolean agrees = sameAmount && is(task.state);
        if (!agrees) {
            String amount = sameAmount && progress != task.progress ? progress + "%" : Percent.of(progress);
            journal.gameWould(
                    "leave " + task + " " + state.map(TaskState::getName).orElse("in no valid state") + " at " + amount
                            + ", not " + task.state + " at " + Percent.of(task.progress) + ": " + cause(sameAmount));
        }
        task.gameProgress = agrees ? progress : (float) task.progress;
        task.gameRemembered = remembered;
        withParent(above -> above.reconcile(journal));
    }

    private String cause(boolean sameAmount) {
        if (shares > 0 && !sameAmount) {
            return "it counts a subtask's completion on top of what that subtask already gave";
        }
        if (task.isFinished() && task.state != TaskState.COMPLETED) {
            return "progress revives a finished task there";
        }
        if (task.state == TaskState.COMPLETED && is(TaskState.PROGRESSED)) {
            return sameAmount && progress < FULL && task.progress == FULL
                    ? "its 32-bit shares do not add up to 100"
                    : "more progress reopens a completed task there";
        }
        return task.progress == 0 && sameAmount
                ? "it remembers only the state before the last change"
                : "it passes on each change without regard to what was passed on before";
    }
}
