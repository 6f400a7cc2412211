package dev.bellows.script.runtime.natives;

import dev.bellows.resource.project.Project;
import dev.bellows.script.runtime.code.Operation;
import dev.bellows.script.runtime.machine.Machine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The natives of one run, by names such as {@code Math.Sqrt}, {@code Color.Color} or {@code Print}. The first
 * definition of a name holds.
 */
public final class Natives {
    /**
     * What stands behind a name.
     *
     * @param operation the same without a frame, if it can do without
     * @param replaces whether it also takes the place of a body in the game's scripts
     */
    public record Entry(Native code, @Nullable Operation operation, boolean replaces) {}

    private final Machine machine;
    private final Map<String, Entry> entries = new HashMap<>();
    private final Map<String, Supplier<Object>> variables = new HashMap<>();
    private final Map<String, List<Runnable>> postponed = new HashMap<>();
    private final List<Runnable> endings = new ArrayList<>();

    private final List<Runnable> quittings = new ArrayList<>();
    private final ScratchFolder scratch;
    private final Project project;
    private final int seed;
    private final Map<Class<?>, Object> services = new HashMap<>();

    public Natives(Machine machine, ScratchFolder scratch, Project project, int seed) {
        this.project = project;
        this.seed = seed;
        this.machine = machine;
        this.scratch = scratch;
        endings.add(scratch::removeIfTemporary);
    }

    /** The mods whose scripts run, with their other files. */
    public Project project() {
        return project;
    }

    /** The seed of all random numbers. */
    public int seed() {
        return seed;
    }

    /** Offers a part of the run to the libraries, before they are registered. */
    public <S> void offer(Class<S> type, S service) {
        services.put(type, service);
    }

    /** What {@link #offer} was given. */
    public <S> S service(Class<S> type) {
        return type.cast(Objects.requireNonNull(services.get(type), type.getName()));
    }

    /** Where the files of scripts lie. */
    public ScratchFolder scratch() {
        return scratch;
    }

    public Machine machine() {
        return machine;
    }

    /** For a function that is {@code proto} or has no body. */
    public void define(String name, Native code) {
        entries.putIfAbsent(name, new Entry(code, null, false));
    }

    /** The same for a function without a result. */
    public void procedure(String name, Consumer<NativeCall> code) {
        define(name, call -> {
            code.accept(call);
            return null;
        });
    }

    /** The same, and also for a function that has a body in the game's scripts. A mod's body still wins. */
    public void replace(String name, Native code) {
        entries.putIfAbsent(name, new Entry(code, null, true));
    }

    /** A quicker native, for a function that takes at most three values, its object included, and has no outputs. */
    public void operation(String name, Operation operation) {
        Native code = call -> call.routine().needsObject()
                ? operation.apply(call.frame().self, call.value(0), call.value(1))
                : operation.apply(call.value(0), call.value(1), call.value(2));
        entries.putIfAbsent(name, new Entry(code, operation, false));
    }

    /** The value of a constant that the engine fills in. */
    public void constant(String name, @Nullable Object value) {
        variable(name, () -> value);
    }

    /** The first value of a global or static variable that is declared without one. */
    public void variable(String name, Supplier<Object> value) {
        variables.putIfAbsent(name, value);
    }

    /** Puts definitions off until a member of one of these classes is needed. The empty name means global functions. */
    public void whenNeeded(Consumer<Natives> definitions, String... classes) {
        AtomicBoolean done = new AtomicBoolean();
        for (String owner : classes) {
            postponed.computeIfAbsent(owner, _ -> new ArrayList<>()).add(() -> {
                if (!done.getAndSet(true)) {
                    definitions.accept(this);
                }
            });
        }
    }

    /** Has Java code run when the run is over, however it ended. It must not call scripts. */
    public void atEnd(Runnable ending) {
        endings.add(ending);
    }

    /** Has Java code run just before the globals are released. This is where it releases the objects that it kept. */
    public void atQuit(Runnable quitting) {
        quittings.add(quitting);
    }

    public void quit() {
        quittings.reversed().forEach(Runnable::run);
        quittings.clear();
    }

    public void end() {
        endings.reversed().forEach(Runnable::run);
        endings.clear();
    }

    public @Nullable Entry function(String name) {
        catchUp(name);
        return entries.get(name);
    }

    public @Nullable Supplier<Object> firstValue(String name) {
        catchUp(name);
        return variables.get(name);
    }

    private void catchUp(String name) {
        List<Runnable> due = postponed.remove(name.substring(0, Math.max(0, name.indexOf('.'))));
        if (due != null) {
            due.forEach(Runnable::run);
        }
    }
}
