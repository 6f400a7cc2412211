package dev.bellows.tasks.runtime;

import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.Outcome;
import dev.bellows.tasks.simulator.Roster;
import dev.bellows.tasks.simulator.TaskEvent;
import dev.bellows.tasks.simulator.TaskSystem;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/** The simulator of one run, and the script objects that stand for its tasks. It owns them, as a world would. */
final class Mission {
    private final Machine machine;
    private final Executors executors = new Executors(this);
    private final TaskEvents events = new TaskEvents(this);
    private final Map<LiveTask, TaskObject> objects = new LinkedHashMap<>();

    /** Those whose data a script has asked for, and so may have written the link flag into. */
    private final Set<TaskObject> opened = new LinkedHashSet<>();

    private TaskSystem system = new TaskSystem(new Roster());
    private Outcome last = Outcome.NOTHING;
    private @Nullable Instance instance;

    Mission(Machine machine) {
        this.machine = machine;
    }

    Machine machine() {
        return machine;
    }

    TaskSystem system() {
        return system;
    }

    Executors executors() {
        return executors;
    }

    TaskEvents events() {
        return events;
    }

    /** What came of the latest change that a script asked for. */
    Outcome last() {
        return last;
    }

    /** The one {@code SCR_TaskSystem}. */
    Instance instance() {
        Instance known = instance;
        if (known == null) {
            known = machine.create(machine.type("SCR_TaskSystem"));
            known.retain();
            instance = known;
        }
        return known;
    }

    /** Makes the object of a task that the simulator has just registered. */
    TaskObject adopt(LiveTask task, RuntimeType type) {
        Instance object = machine.create(type);
        object.retain();
        TaskObject made = object.peer(TaskObject.class, () -> new TaskObject(this, task, object));
        objects.put(task, made);
        object.set("m_TaskSystem", instance());
        made.refresh();
        return made;
    }

    Optional<TaskObject> objectOf(LiveTask task) {
        return Optional.ofNullable(objects.get(task));
    }

    @Nullable
    Instance instanceOf(Optional<LiveTask> task) {
        Optional<TaskObject> object = task.flatMap(this::objectOf);
        return object.isPresent() ? object.get().instance() : null;
    }

    List<Instance> instancesOf(List<LiveTask> tasks) {
        return tasks.stream()
                .flatMap(task -> objectOf(task).stream())
                .map(TaskObject::instance)
                .toList();
    }

    void open(TaskObject object) {
        opened.add(object);
    }

    /** Takes a task whose object was destroyed out of the simulator. */
    void forget(TaskObject object) {
        opened.remove(object);
        if (objects.remove(object.task()) != null) {
            system.delete(object.task());
        }
    }

    /** Changes the simulator, and then tells the scripts. Returns whether the change was made. */
    boolean change(Function<TaskSystem, Outcome> operation) {
        Outcome outcome = apply(operation);
        events.deliver(outcome.events(), Optional.empty());
        last = outcome;
        return !outcome.isRefused();
    }

    /**
     * The same for a method of a task. When that is called to pass on a change that is already made, it only tells
     * the listeners.
     *
     * @param wish the event that the method is to bring about
     */
    boolean change(TaskEvent wish, Function<TaskSystem, Outcome> operation) {
        if (events.finishPassingOn(wish)) {
            return true;
        }
        Outcome outcome = apply(operation);
        events.deliver(outcome.events(), Optional.of(wish));
        last = outcome;
        return !outcome.isRefused();
    }

    /** Changes the simulator and logs what it says, but leaves the events to the caller. */
    Outcome apply(Function<TaskSystem, Outcome> operation) {
        opened.forEach(TaskObject::readLink);
        last = operation.apply(system);
        last.refusal().ifPresent(reason -> machine.output().print("SCR_TaskSystem refused: " + reason));
        last.warnings().forEach(warning -> machine.output().print("SCR_TaskSystem warns: " + warning));
        return last;
    }

    /** Destroys all tasks, listeners and the system, and empties the cast. */
    void reset() {
        events.clear();
        instancesOf(List.copyOf(objects.keySet())).reversed().forEach(Instance::destroy);
        Instance old = instance;
        if (old != null) {
            old.destroy();
        }
        instance = null;
        executors.clear();
        system = new TaskSystem(new Roster());
        last = Outcome.NOTHING;
    }
}
