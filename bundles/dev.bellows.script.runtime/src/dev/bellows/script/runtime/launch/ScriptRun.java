package dev.bellows.script.runtime.launch;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.io.Progress;
import dev.bellows.core.plugins.Plugins;
import dev.bellows.resource.project.Project;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.index.ParameterInfo;
import dev.bellows.script.runtime.compile.Linker;
import dev.bellows.script.runtime.compile.Observer;
import dev.bellows.script.runtime.load.Scripts;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.Output;
import dev.bellows.script.runtime.machine.Scheduler;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Watchdog;
import dev.bellows.script.runtime.natives.LibraryScript;
import dev.bellows.script.runtime.natives.Natives;
import dev.bellows.script.runtime.natives.ScratchFolder;
import dev.bellows.script.runtime.plugin.PluginNatives;
import dev.bellows.script.runtime.testing.Harness;
import dev.bellows.script.runtime.testing.TestFilter;
import dev.bellows.script.runtime.testing.TestListener;
import dev.bellows.script.runtime.testing.Transcript;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** One run of a project's scripts: of a function, or of its tests. */
public final class ScriptRun {
    /** Set in every run, so that scripts can keep what only Bellows offers from the game. */
    private static final String FLAG = "BELLOWS";

    private final Project project;
    private final Scripts scripts;
    private final RunOptions options;
    private final List<PluginNatives> libraries;
    private final List<Observer> observers = new ArrayList<>();
    private volatile @Nullable Machine running;
    private volatile boolean cancelled;
    private boolean timed = true;
    private Runnable halt = () -> {};

    /** Reads the declarations of all scripts, with the natives of the installed plug-ins. */
    public ScriptRun(Project project, RunOptions options, Progress progress) {
        this(project, options, new ScriptChecker(), Plugins.installed(), progress);
    }

    /** @param plugins those whose natives the scripts can call */
    public ScriptRun(Project project, RunOptions options, ScriptChecker checker, Plugins plugins, Progress progress) {
        this.project = project;
        this.options = options;
        this.libraries = PluginNatives.of(plugins);
        List<LibraryScript> brought = libraries.stream()
                .flatMap(library -> library.scripts(project).stream())
                .toList();
        this.scripts = new Scripts(project.defining(FLAG), checker, brought, progress);
    }

    public Project project() {
        return project;
    }

    /** Not to be used by another thread while the run lasts. */
    public Scripts scripts() {
        return scripts;
    }

    public void observe(Observer observer) {
        observers.add(observer);
    }

    /** Readies the run for a debugger: real time is not limited, and a script can ask to be stopped. */
    public void debug(Observer debugger, Runnable onHalt) {
        observers.add(debugger);
        timed = false;
        halt = onHalt;
    }

    /** Ends the run soon. Any thread may call this. */
    public void cancel() {
        cancelled = true;
        Machine machine = running;
        if (machine != null) {
            machine.cancel();
        }
    }

    /**
     * Calls a function that needs no arguments, and then lets its threads and delayed calls finish.
     *
     * @param entry the name of a global function or of a static method, as in {@code Gate.Demo}
     */
    public Ending run(String entry, Output output) throws CannotStartException {
        refuse(scripts::syntaxErrors);
        Overload function = entry(entry);
        Unit unit = function.symbol().unit();
        refuse(() -> scripts.own().contains(unit) ? scripts.errorsIn(unit) : List.of());
        AtomicBoolean returned = new AtomicBoolean();
        Supplier<String> advice = () -> returned.get()
                ? entry
                        + " has returned, but a thread or a delayed call goes on and on; end it, or allow more with --timeout"
                : Watchdog.ADVICE;
        return perform(
                output,
                (natives, watchdog) -> watchdog.guard(advice, () -> {
                    Machine machine = natives.machine();
                    machine.holding(() -> machine.invoke(machine.routine(function), null));
                    returned.set(true);
                    machine.scheduler().drain();
                }));
    }

    /** Runs the tests of the user's files that pass a filter. What they print goes to the listener. */
    public Ending test(TestFilter filter, TestListener listener) throws CannotStartException {
        refuse(scripts::syntaxErrors);
        Transcript transcript = new Transcript(listener);
        return perform(
                transcript, (natives, _) -> natives.service(Harness.class).runAll(filter, transcript));
    }

    private void refuse(Supplier<List<Diagnostic>> search) throws CannotStartException {
        List<Diagnostic> errors;
        try {
            errors = search.get();
        } catch (ScriptError changed) {
            throw new CannotStartException(changed.getMessage());
        }
        if (!errors.isEmpty()) {
            throw new CannotStartException(errors);
        }
    }

    private Overload entry(String name) throws CannotStartException {
        Program program = scripts.program();
        int dot = name.indexOf('.');
        List<Overload> found = new ArrayList<>();
        if (dot < 0) {
            program.functions(name).forEach(function -> found.add(new Overload(function, null)));
        } else if (program.types().named(name.substring(0, dot), null) instanceof ClassType type) {
            found.addAll(Members.methods(type, name.substring(dot + 1), Members.ALL_LAYERS));
        }
        if (found.isEmpty()) {
            throw new CannotStartException(
                    "there is no function '" + name + "' to run; write 'void " + name.substring(dot + 1)
                            + "() { ... }', or name another with --entry or in the run configuration");
        }
        found.removeIf(function -> function.symbol().needsObject()
                || !function.symbol().info().parameters().stream().allMatch(ParameterInfo::isOptional));
        return found.stream()
                .min(Comparator.comparing(
                        function -> !scripts.own().contains(function.symbol().unit())))
                .orElseThrow(() -> new CannotStartException(
                        "'" + name + "' cannot be run, because it needs arguments or an object"));
    }

    /** Scripts run on a thread of their own, whose stack has room for them. */
    private Ending perform(Output output, BiConsumer<Natives, Watchdog> work) {
        FutureTask<Ending> task = new FutureTask<>(() -> live(output, work));
        Thread.ofPlatform()
                .name("Script")
                .daemon()
                .stackSize(Scheduler.STACK_BYTES)
                .start(task);
        while (true) {
            try {
                return task.get();
            } catch (InterruptedException _) {
                cancel();
            } catch (ExecutionException e) {
                return new Ending(Optional.of(ScriptError.of(e.getCause())), List.of());
            }
        }
    }

    private Ending live(Output output, BiConsumer<Natives, Watchdog> work) {
        Natives natives = new Natives(
                new Machine(scripts.program(), output), new ScratchFolder(options.scratch()), project, options.seed());
        Machine machine = natives.machine();
        machine.link(new Linker(scripts, natives, observers), halt);
        Watchdog watchdog = new Watchdog(machine, options.timeout());
        if (!timed) {
            watchdog.disable();
        }
        running = machine;
        if (cancelled) {
            machine.cancel();
        }
        try {
            Optional<ScriptError> error = machine.attempt(() -> {
                natives.offer(Harness.class, new Harness(machine, scripts, watchdog));
                libraries.forEach(library -> library.register(natives));
                watchdog.guard(() -> Startup.load(machine));
                work.accept(natives, watchdog);
            });
            if (error.isPresent()) {
                return new Ending(error, List.of());
            }
            error = machine.attempt(() -> watchdog.guard(() -> {
                machine.scheduler().stop();
                natives.quit();
                machine.releaseGlobals();
            }));
            return new Ending(error, error.isPresent() ? List.of() : machine.leaks());
        } finally {
            watchdog.disable();
            machine.cancel();
            machine.scheduler().stop();
            natives.end();
            running = null;
        }
    }
}
