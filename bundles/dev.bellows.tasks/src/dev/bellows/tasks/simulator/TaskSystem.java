package dev.bellows.tasks.simulator;

import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.TaskOwnership;
import dev.bellows.model.tasks.TaskState;
import dev.bellows.model.tasks.TaskUiVisibility;
import dev.bellows.model.tasks.TaskVisibility;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.model.tasks.value.Location;
import dev.bellows.tasks.document.TaskTree;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The simulated {@code SCR_TaskSystem}, and the only way to change a {@link LiveTask}. Where the game writes a refusal
 * to its log, each method returns it. One thread at a time may use it.
 */
public final class TaskSystem {
    private final List<LiveTask> tasks = new ArrayList<>();
    private final Map<Task, LiveTask> byOrigin = new IdentityHashMap<>();
    private final Journal journal = new Journal();
    private final Roster roster;
    private final Access access;
    private final Assignments assignments;
    private final Progression progression;
    private final Owners owners;
    private final Nesting nesting;

    /** A world with no tasks. */
    public TaskSystem(Roster roster) {
        this.roster = roster;
        access = new Access(roster);
        assignments = new Assignments(tasks, roster, access, journal);
        progression = new Progression(assignments, journal);
        owners = new Owners(roster, assignments, journal);
        nesting = new Nesting(assignments, journal);
    }

    /** The mission at its start. */
    public static TaskSystem start(Plan plan) {
        TaskSystem system = new TaskSystem(Roster.of(plan.getCast()));
        system.place(plan.getTasks());
        return system;
    }

    /** Registers tasks unchecked, as a world does, and has each adopt those that lie under it. */
    public Outcome place(List<Task> roots) {
        return journal.run(() -> {
            List<LiveTask> placed =
                    TaskTree.all(roots).stream().map(this::spawn).toList();
            for (LiveTask task : placed) {
                if (task.isExtended()) {
                    nesting.adopt(
                            task,
                            task.origin().getChildren().stream()
                                    .map(this::of)
                                    .filter(LiveTask::isExtended)
                                    .toList());
                }
            }
        });
    }

    private LiveTask spawn(Task origin) {
        LiveTask task = new LiveTask(origin);
        tasks.add(task);
        byOrigin.put(origin, task);
        journal.note(TaskEvent.Kind.REGISTERED, task, task);
        return task;
    }

    public Roster roster() {
        return roster;
    }

    public Access access() {
        return access;
    }

    public CastChanges cast() {
        return new CastChanges(roster, assignments, journal);
    }

    /** The registered tasks, in the order of their registration. */
    public List<LiveTask> tasks() {
        return List.copyOf(tasks);
    }

    /** What became of a task that was placed or created here. */
    public LiveTask of(Task origin) {
        return Objects.requireNonNull(byOrigin.get(origin), "the task is not of this mission");
    }

    /** The first registered task with an id. An empty id finds nothing. */
    public Optional<LiveTask> find(String id) {
        for (LiveTask task : id.isEmpty() ? List.<LiveTask>of() : tasks) {
            if (task.id.equals(id)) {
                return Optional.of(task);
            }
        }
        return Optional.empty();
    }

    public List<LiveTask> visibleFor(Executor executor) {
        return tasks.stream().filter(task -> access.sees(executor, task)).toList();
    }

    /** The first registered task that an executor has, which may be the parent of the one that it took. */
    public Optional<LiveTask> assignedTo(Executor executor) {
        return tasks.stream().filter(task -> access.has(executor, task)).findFirst();
    }

    /**
     * The tasks in any of some states, filtered by their owner lists whatever their levels are.
     *
     * @param stateMask the values of the states, or-ed together
     * @param faction empty for any
     * @param group negative for any
     */
    public List<LiveTask> byState(int stateMask, String faction, int group) {
        return tasks.stream()
                .filter(task -> (task.state.getValue() & stateMask) != 0)
                .filter(task -> faction.isEmpty() || task.factions.contains(faction))
                .filter(task -> group < 0 || task.groups.contains(group))
                .toList();
    }

    /** {@code PrintTasks}: a line for each task, or for each that an executor sees. */
    public List<String> print(Optional<Executor> viewer) {
        List<String> lines = new ArrayList<>();
        for (LiveTask task : viewer.map(this::visibleFor).orElse(tasks)) {
            String name = task.display.name().isEmpty() ? "" : " \"" + task.title() + "\"";
            String progress = task.progressBar || task.progress > 0 ? " " + Percent.of(task.progress) : "";
            String assignees = task.assignees.isEmpty() ? "" : ", assigned to " + roster.describe(task.assignees);
            lines.add("  ".repeat(task.depth()) + task.id() + name + ": " + task.state + progress + assignees);
        }
        return lines;
    }

    /** Spawns and registers a task, which {@link #of} then finds. The system keeps the template. */
    public Outcome create(Task template) {
        return journal.run(() -> {
            if (find(template.getId()).isPresent()) {
                throw new Refusal("there is already a task with the id '" + template.getId() + "'");
            }
            LiveTask task = spawn(template);
            journal.note(TaskEvent.Kind.CREATED, task, task);
        });
    }

    public Outcome delete(LiveTask task) {
        return journal.run(() -> {
            if (byOrigin.remove(task.origin()) == null) {
                throw new Refusal(task + " was already deleted");
            }
            nesting.dissolve(task);
            tasks.remove(task);
            journal.note(TaskEvent.Kind.UNREGISTERED, task, task);
        });
    }

    public Outcome register(LiveTask task) {
        return journal.run(() -> {
            if (tasks.contains(task)) {
                journal.gameWould("list " + task + " twice");
                throw new Refusal(task + " is already registered");
            }
            tasks.add(task);
            journal.note(TaskEvent.Kind.REGISTERED, task, task);
        });
    }

    /** The task lives on, but no search finds it. */
    public Outcome unregister(LiveTask task) {
        return journal.run(() -> {
            if (!tasks.remove(task)) {
                throw new Refusal(task + " is not registered");
            }
            journal.note(TaskEvent.Kind.UNREGISTERED, task, task);
        });
    }

    /** @param force whether to take the executor off the task that it has, whose state then stays as it is */
    public Outcome assign(LiveTask task, Executor executor, boolean force) {
        return journal.run(() -> assignments.assign(task, executor, force));
    }

    public Outcome unassign(LiveTask task, Executor executor) {
        return journal.run(() -> assignments.unassign(task, executor));
    }

    public Outcome setState(LiveTask task, TaskState state) {
        return journal.run(() -> progression.setState(task, state));
    }

    public Outcome setProgress(LiveTask task, double percent) {
        return journal.run(() -> progression.set(task, percent));
    }

    public Outcome addProgress(LiveTask task, double percent) {
        return journal.run(() -> progression.add(task, percent));
    }

    public Outcome removeProgress(LiveTask task, double percent) {
        return journal.run(() -> progression.remove(task, percent));
    }

    /** Runs a change of progress as scripts can ask for it on the task: with every state left as it is. */
    public Outcome keepingStates(Supplier<Outcome> change) {
        progression.statesFollow = false;
        try {
            return change.get();
        } finally {
            progression.statesFollow = true;
        }
    }

    /** The game checks nothing here. */
    public Outcome setId(LiveTask task, String id) {
        return journal.run(() -> task.id = id);
    }

    public Outcome showProgress(LiveTask task, boolean shown) {
        return journal.run(() -> {
            Progression.requireExtended(task);
            task.progressBar = shown;
        });
    }

    /** The game has no method for this; scripts write the flag into the task's data. */
    public Outcome setLinked(LiveTask task, boolean linked) {
        return journal.run(() -> {
            Progression.requireExtended(task);
            task.linked = linked;
        });
    }

    public Outcome setOwnership(LiveTask task, TaskOwnership level) {
        return journal.run(() -> owners.setOwnership(task, level));
    }

    public Outcome setVisibility(LiveTask task, TaskVisibility level) {
        return journal.run(() -> owners.setVisibility(task, level));
    }

    public Outcome setUiVisibility(LiveTask task, TaskUiVisibility level) {
        return journal.run(() -> {
            task.uiVisibility = level;
            journal.note(TaskEvent.Kind.UI_VISIBILITY, task, level);
        });
    }

    public Outcome addFaction(LiveTask task, String key) {
        return journal.run(() -> owners.addFaction(task, key));
    }

    public Outcome removeFaction(LiveTask task, String key) {
        return journal.run(() -> owners.removeFaction(task, key));
    }

    public Outcome addGroup(LiveTask task, int group) {
        return journal.run(() -> owners.addGroup(task, group));
    }

    public Outcome removeGroup(LiveTask task, int group) {
        return journal.run(() -> owners.removeGroup(task, group));
    }

    public Outcome addExecutor(LiveTask task, Executor executor) {
        return journal.run(() -> owners.addExecutor(task, executor));
    }

    public Outcome removeExecutor(LiveTask task, Executor executor) {
        return journal.run(() -> owners.removeExecutor(task, executor));
    }

    public Outcome addChild(LiveTask parent, LiveTask child) {
        return journal.run(() -> nesting.nest(parent, child));
    }

    public Outcome removeChild(LiveTask parent, LiveTask child) {
        return journal.run(() -> nesting.unnest(parent, child));
    }

    public Outcome move(LiveTask task, Location destination) {
        return journal.run(() -> task.position = destination);
    }

    public Outcome setDisplay(LiveTask task, Display display) {
        return journal.run(() -> {
            task.display = display;
            journal.note(TaskEvent.Kind.DISPLAY, task, task);
        });
    }
}
