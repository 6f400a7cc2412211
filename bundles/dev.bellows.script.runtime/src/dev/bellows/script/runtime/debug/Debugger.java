package dev.bellows.script.runtime.debug;

import dev.bellows.script.runtime.compile.Point;
import dev.bellows.script.runtime.compile.Watch;
import dev.bellows.script.runtime.launch.ScriptRun;
import dev.bellows.script.runtime.load.SourceUnit;
import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.symbols.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Stops a run at breakpoints, steps and errors, and looks into it. Its public methods are for any other thread. */
public final class Debugger {
    /** How a stopped run goes on. */
    public enum Resume {
        CONTINUE,
        STEP_INTO,
        STEP_OVER,
        STEP_OUT
    }

    /** How long an expression may take. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** A statement under the debugger. */
    private final class Probe implements Action {
        final Point point;
        final Action statement;
        final boolean halts;
        final Map<String, Watch> conditions = new HashMap<>(0);

        @Nullable
        Object seenBreakpoints;

        List<Breakpoint> own = List.of();

        Probe(Point point, Action statement) {
            this.point = point;
            this.statement = statement;
            this.halts = point.halts();
        }

        @Override
        public int run(Frame frame) {
            boolean newLine = !(frame.mark() instanceof Point earlier && point.continues(earlier));
            frame.setMark(point);
            if (!busy && (newLine || halts)) {
                arrive(this, frame);
            }
            try {
                return statement.run(frame);
            } catch (ScriptError error) {
                if (!busy && stopsOnError && error != lastError && error.cause() != ScriptError.Cause.CANCELLED) {
                    lastError = error;
                    stop(frame, Stop.Reason.ERROR, error.getMessage());
                }
                throw error;
            }
        }
    }

    private final Consumer<Stop> listener;
    private final Deque<Runnable> orders = new ArrayDeque<>();
    private final Map<Unit, NavigableSet<Integer>> lines = new HashMap<>();
    private final Map<Path, Path> paths = new HashMap<>();

    /** The objects that expressions have made, which live until the run goes on. */
    private final List<Instance> made = new ArrayList<>();

    private volatile Map<Path, List<Breakpoint>> breakpoints = Map.of();
    private volatile boolean stopsOnError = true;
    private volatile boolean pauseWanted;
    private volatile @Nullable ScriptRun run;
    private @Nullable Stop current;
    private boolean terminated;

    // These belong to the script thread.
    private boolean busy;
    private @Nullable Stride stride;
    private @Nullable ScriptError lastError;

    /** @param listener hears of each stop on the script thread, and so must not ask the debugger anything there */
    public Debugger(Consumer<Stop> listener) {
        this.listener = listener;
    }

    /** To be called before the run starts. */
    public void attach(ScriptRun debugged) {
        debugged.debug(Probe::new, this::pause);
        own(debugged);
    }

    /** Takes a run that it is only to end on request, and never to stop. */
    public synchronized void own(ScriptRun owned) {
        run = owned;
        if (terminated) {
            owned.cancel();
        }
    }

    /** Replaces the breakpoints of a file. */
    public synchronized void setBreakpoints(Path file, List<Breakpoint> wanted) {
        Map<Path, List<Breakpoint>> all = new HashMap<>(breakpoints);
        all.put(canonical(file), List.copyOf(wanted));
        breakpoints = all;
    }

    private static Path canonical(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException _) {
            return file.toAbsolutePath().normalize();
        }
    }

    public void setStopsOnError(boolean stops) {
        stopsOnError = stops;
    }

    /** Stops at the next line. */
    public synchronized void pause() {
        pauseWanted = current == null;
    }

    /**
     * Does nothing unless the run has stopped.
     *
     * @param thread the index in {@link Stop#threads} of the one that a step is to end in
     */
    public synchronized void resume(Resume kind, int thread) {
        Stop stop = current;
        if (stop != null) {
            Resume step = kind == Resume.STEP_INTO && thread > 0 ? Resume.STEP_OVER : kind;
            StoppedThread stepping = stop.threads().get(thread);
            orders.add(() -> stride = kind == Resume.CONTINUE ? null : new Stride(step, stepping));
            current = null;
            notifyAll();
        }
    }

    public synchronized void terminate() {
        terminated = true;
        ScriptRun known = run;
        if (known != null) {
            known.cancel();
        }
        resume(Resume.CONTINUE, 0);
    }

    /** The object, the parameters and the locals of a frame. */
    public List<Shown> variablesOf(StoppedFrame frame) {
        return ask(() -> Inspector.variables(frame));
    }

    public List<Shown> globals(StoppedFrame frame) {
        return ask(() -> Inspector.globals(
                frame.frame.routine.machine(),
                Objects.requireNonNull(run).scripts().own()));
    }

    public List<Shown> membersOf(Shown value) {
        Supplier<List<Shown>> members = value.members();
        return members == null ? List.of() : ask(members);
    }

    /**
     * Works out an expression in a frame. It may call functions and assign, and meets no breakpoint.
     *
     * @throws ScriptError if it is invalid or fails, as all questions do when the run has not stopped
     */
    public Shown evaluate(StoppedFrame frame, String expression) {
        return ask(() -> {
            Watch watch = frame.point.watch(expression);
            Object value = watch.in(frame.frame);
            if (value instanceof Instance object && object.count() == 1) {
                made.add(object);
            } else {
                Values.release(value);
            }
            return Inspector.of(expression, watch.type(), "", value, "(" + expression + ")");
        });
    }

    /** Gives a variable the value of an expression. */
    public Shown assign(StoppedFrame frame, Shown variable, String expression) {
        evaluate(frame, variable.path() + " = " + expression);
        Shown result = evaluate(frame, variable.path());
        return new Shown(variable.name(), variable.type(), result.value(), variable.path(), result.members());
    }

    private <T> T ask(Supplier<T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        Machine machine;
        synchronized (this) {
            Stop stop = current;
            if (stop == null) {
                throw new ScriptError("the script has not stopped");
            }
            machine = stop.frames().getFirst().frame.routine.machine();
            orders.add(() -> {
                List<T> results = new ArrayList<>();
                machine.attempt(() -> results.add(question.get()))
                        .ifPresentOrElse(answer::completeExceptionally, () -> answer.complete(results.getFirst()));
            });
            notifyAll();
        }
        CompletableFuture.delayedExecutor(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .execute(() -> {
                    if (!answer.isDone()) {
                        machine.interrupt(
                                new ScriptError(ScriptError.Cause.TIMEOUT, "timeout: the expression takes too long"));
                        answer.whenComplete((_, _) -> machine.interrupt(null));
                    }
                });
        try {
            return answer.join();
        } catch (CompletionException e) {
            throw ScriptError.of(e.getCause());
        }
    }

    private void arrive(Probe probe, Frame frame) {
        if (probe.seenBreakpoints != breakpoints) {
            resolve(probe);
        }
        for (Breakpoint breakpoint : probe.own) {
            if (breakpoint.condition().isBlank()) {
                stop(frame, Stop.Reason.BREAKPOINT, "");
                return;
            }
            AtomicBoolean holds = new AtomicBoolean();
            Optional<ScriptError> error = test(probe, frame, breakpoint.condition(), holds);
            if (holds.get() || error.isPresent()) {
                stop(
                        frame,
                        Stop.Reason.BREAKPOINT,
                        error.map(fault -> "the condition of this breakpoint failed: " + fault.getMessage())
                                .orElse(""));
                return;
            }
        }
        if (probe.halts || pauseWanted) {
            stop(frame, Stop.Reason.PAUSE, "");
        } else if (stride instanceof Stride step && step.endsAt(frame, probe.point)) {
            stop(frame, Stop.Reason.STEP, "");
        }
    }

    private void resolve(Probe probe) {
        Map<Path, List<Breakpoint>> all = breakpoints;
        SourceUnit source = probe.point.source();
        List<Breakpoint> inFile = source.file() instanceof Path file
                ? all.getOrDefault(paths.computeIfAbsent(file, Debugger::canonical), List.of())
                : List.of();
        probe.seenBreakpoints = all;
        probe.own = inFile.stream()
                .filter(breakpoint -> Integer.valueOf(probe.point.line())
                        .equals(lines.computeIfAbsent(
                                        source.unit(), _ -> Breakpoint.linesOf(source.text(), source.parsed()))
                                .ceiling(breakpoint.line())))
                .toList();
    }

    private Optional<ScriptError> test(Probe probe, Frame frame, String condition, AtomicBoolean holds) {
        busy = true;
        try {
            return frame.routine.machine().attempt(() -> {
                Object value = probe.conditions
                        .computeIfAbsent(condition, probe.point::watch)
                        .in(frame);
                holds.set(Values.isTrue(value));
                Values.release(value);
            });
        } finally {
            busy = false;
        }
    }

    private void stop(Frame innermost, Stop.Reason reason, String detail) {
        Stop stop = new Stop(reason, detail, StoppedThread.all(innermost));
        synchronized (this) {
            if (terminated) {
                return;
            }
            pauseWanted = false;
            current = stop;
        }
        busy = true;
        listener.accept(stop);
        for (Runnable order = nextOrder(); order != null; order = nextOrder()) {
            order.run();
        }
        Machine machine = innermost.routine.machine();
        machine.attempt(() -> made.forEach(Instance::release));
        made.clear();
        busy = false;
        machine.poll(innermost);
    }

    /** Null when the run is to go on. */
    private synchronized @Nullable Runnable nextOrder() {
        try {
            while (orders.isEmpty() && current != null) {
                wait();
            }
        } catch (InterruptedException _) {
            terminate();
        }
        return orders.poll();
    }
}
