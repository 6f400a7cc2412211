package dev.bellows.tasks.simulator;

import dev.bellows.model.tasks.ExtendedTask;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.TaskOwnership;
import dev.bellows.model.tasks.TaskState;
import dev.bellows.model.tasks.TaskUiVisibility;
import dev.bellows.model.tasks.TaskVisibility;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.model.tasks.value.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** A task in a running mission. Anyone may read it; only its {@link TaskSystem} changes it. */
public final class LiveTask {
    static final double FULL = 100;

    final Set<String> factions = new LinkedHashSet<>();
    final Set<Integer> groups = new LinkedHashSet<>();
    final Set<Executor> executors = new LinkedHashSet<>();
    final Set<Executor> assignees = new LinkedHashSet<>();
    final List<LiveTask> children = new ArrayList<>();

    /** The assignees that came at run time. Only their changes of group and faction are noticed. */
    final Set<Executor> watched = new HashSet<>();

    String id;
    Display display;
    Location position;
    TaskState state;
    TaskOwnership ownership;
    TaskVisibility visibility;
    TaskUiVisibility uiVisibility;
    boolean linked;
    boolean progressBar;
    double progress;

    @Nullable
    LiveTask parent;

    /** The state to go back to when the progress is taken back to nothing. */
    TaskState stateBeforeProgress;

    /** How much of this task's hundred its parent has been given, before dividing among the siblings. */
    double credited;

    /** The part of {@link #credited} that came from being completed instead of from progress. */
    double completionBonus;

    /** The progress as the game's 32-bit arithmetic has it. */
    float gameProgress;

    /** The one slot in which the game remembers a state; it starts as no member of the enum. */
    Optional<TaskState> gameRemembered = Optional.empty();

    private final Task origin;

    LiveTask(Task origin) {
        this.origin = origin;
        id = origin.getId();
        display = Display.of(origin);
        position = origin.getPosition();
        state = origin.getState();
        ownership = origin.getOwnership();
        visibility = origin.getVisibility();
        uiVisibility = origin.getUiVisibility();
        factions.addAll(origin.getOwnerFactions());
        groups.addAll(origin.getOwnerGroups());
        executors.addAll(origin.getOwnerExecutors());
        assignees.addAll(origin.getAssignees());
        stateBeforeProgress = TaskState.CREATED;
        if (origin instanceof ExtendedTask extended) {
            linked = extended.isLinked();
            progressBar = extended.isProgressBar();
            progress = Math.clamp(extended.getProgress(), 0, FULL);
            gameProgress = (float) progress;
        }
    }

    /** What it was made from. The system never changes that. */
    public Task origin() {
        return origin;
    }

    public String id() {
        return id;
    }

    public boolean isExtended() {
        return origin instanceof ExtendedTask;
    }

    public Display display() {
        return display;
    }

    /** The name that a player reads, or else the id. */
    public String title() {
        return display.name().isBlank() ? id() : display.shownName();
    }

    public Location position() {
        return position;
    }

    public TaskState state() {
        return state;
    }

    /** Whether it is completed, failed or cancelled. */
    public boolean isFinished() {
        return state == TaskState.COMPLETED || state == TaskState.FAILED || state == TaskState.CANCELLED;
    }

    public TaskOwnership ownership() {
        return ownership;
    }

    public TaskVisibility visibility() {
        return visibility;
    }

    public TaskUiVisibility uiVisibility() {
        return uiVisibility;
    }

    public boolean isInList() {
        return uiVisibility == TaskUiVisibility.ALL || uiVisibility == TaskUiVisibility.LIST_ONLY;
    }

    public boolean isOnMap() {
        return uiVisibility == TaskUiVisibility.ALL || uiVisibility == TaskUiVisibility.MAP_ONLY;
    }

    public List<String> factions() {
        return List.copyOf(factions);
    }

    public List<Integer> groups() {
        return List.copyOf(groups);
    }

    public List<Executor> executors() {
        return List.copyOf(executors);
    }

    public List<Executor> assignees() {
        return List.copyOf(assignees);
    }

    public boolean isLinked() {
        return linked;
    }

    public boolean hasProgressBar() {
        return progressBar;
    }

    /** From 0 to 100, or -1 for a task that is not extended. */
    public double progress() {
        return isExtended() ? progress : -1;
    }

    public Optional<LiveTask> parent() {
        return Optional.ofNullable(parent);
    }

    public List<LiveTask> children() {
        return List.copyOf(children);
    }

    /** How many parents lie above it. */
    public int depth() {
        return parent().map(above -> above.depth() + 1).orElse(0);
    }

    /** How messages name it. */
    @Override
    public String toString() {
        return id().isEmpty() ? "a task without id" : "'" + id() + "'";
    }
}
