package dev.bellows.script.runtime.testing;

import dev.bellows.script.runtime.machine.Callback;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Location;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Scheduler;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.machine.Watchdog;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Overload;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** Runs the steps of tests and suites, stage by stage. A frame of the virtual clock passes between two polls. */
final class Steps {
    /** The stages, in the order of the games' enum. */
    enum Stage {
        SETUP,
        MAIN,
        TEAR_DOWN
    }

    /** For how many virtual milliseconds a step without a timeout is polled. */
    private static final int PATIENCE = 600_000;

    /** Real time that a step gets beyond its timeout, since its code may have to be read and translated first. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    private record Step(Routine method, int stage, int timeout) {}

    private final Machine machine;
    private final Watchdog watchdog;
    private final Map<RuntimeType, List<Step>> known = new HashMap<>();

    Steps(Machine machine, Watchdog watchdog) {
        this.machine = machine;
        this.watchdog = watchdog;
    }

    /** As {@link Machine#attempt}, but the end of the run is not an error of one test. */
    static Optional<ScriptError> attempt(Machine machine, Runnable work) {
        Optional<ScriptError> error = machine.attempt(work);
        if (error.isPresent() && machine.isCancelled()) {
            throw new ScriptError(ScriptError.Cause.CANCELLED, "the run was ended");
        }
        return error;
    }

    /** Those of the bases first, and each in the order of its text. An override runs in the place of its original. */
    private List<Step> of(RuntimeType type) {
        List<Step> steps = known.get(type);
        if (steps != null) {
            return steps;
        }
        Map<Routine, Step> byMethod = new LinkedHashMap<>();
        RuntimeType base = type.base();
        for (Step step : base == null ? List.<Step>of() : of(base)) {
            Routine method = type.overrider(step.method());
            byMethod.put(method, new Step(method, step.stage(), step.timeout()));
        }
        ClassType owner = (ClassType) type.type();
        for (ClassLayer layer : owner.symbol().layers()) {
            for (FunctionSymbol symbol : layer.methods()) {
                if (Discovery.isMarked(machine, symbol.header(), "Step", "TestStep")) {
                    Routine method = type.overrider(machine.routine(new Overload(symbol, owner)));
                    for (Instance mark : machine.translator()
                            .attributes(symbol, kind -> Discovery.isOneOf(kind, "Step", "TestStep"))) {
                        byMethod.put(
                                method, new Step(method, Values.toInt(mark.get("Stage")), TestMark.timeoutOf(mark)));
                    }
                }
            }
        }
        steps = List.copyOf(byMethod.values());
        known.put(type, steps);
        return steps;
    }

    /** Returns whether the stage ran to its end without a new failure. */
    boolean run(Subject subject, Stage stage) {
        return survives(subject, () -> {
            int standard = subject.mark instanceof TestMark mark ? mark.timeout() : 0;
            for (Step step : of(subject.object.type())) {
                if (step.stage() == stage.ordinal()
                        && !poll(
                                subject,
                                step.method(),
                                step.timeout() > 0 ? step.timeout() : standard,
                                () -> !Boolean.FALSE.equals(machine.invoke(step.method(), subject.object)))) {
                    return false;
                }
            }
            return true;
        });
    }

    /** A test that is one function, which returns its result. */
    void runFunction(Subject test, Routine function, int timeout) {
        survives(
                test,
                () -> poll(test, function, timeout, () -> {
                    if (machine.invoke(function, null) instanceof Instance result) {
                        test.setResult(result);
                    }
                    return true;
                }));
    }

    void runMethod(Subject test, Callback method) {
        survives(test, () -> poll(test, method.routine(), 0, () -> EntityTests.poll(test, method)));
    }

    private boolean survives(Subject subject, BooleanSupplier work) {
        AtomicBoolean fine = new AtomicBoolean();
        attempt(machine, () -> fine.set(work.getAsBoolean())).ifPresent(error -> fail(subject, error));
        return fine.get();
    }

    /** @param once runs the method, and says whether it is done */
    private boolean poll(Subject subject, Routine method, int timeout, BooleanSupplier once) {
        Scheduler clock = machine.scheduler();
        long start = clock.now();
        AtomicBoolean done = new AtomicBoolean();
        while (true) {
            guard(method, timeout, () -> done.set(once.getAsBoolean()));
            if (hasNewFailure(subject)) {
                return false;
            }
            if (done.get()) {
                if (timeout > 0 && clock.now() - start > timeout) {
                    throw late(method, overdue(method, timeout));
                }
                return true;
            }
            guard(method, timeout, () -> clock.advanceTo(clock.now() + Scheduler.FRAME));
            if (clock.now() - start > (timeout > 0 ? timeout : PATIENCE)) {
                throw late(
                        method,
                        timeout > 0
                                ? overdue(method, timeout)
                                : "timeout: " + method + " has not finished in 10 minutes of the game's time");
            }
        }
    }

    private static ScriptError late(Routine method, String message) {
        Location place = method.location(method.function().symbol().header().line());
        return new ScriptError(ScriptError.Cause.TIMEOUT, message).at(List.of(place));
    }

    private void guard(Routine code, int timeout, Runnable work) {
        if (timeout > 0) {
            watchdog.guard(GRACE.plusMillis(timeout), () -> overdue(code, timeout), () -> machine.holding(work));
        } else {
            watchdog.guard(() -> machine.holding(work));
        }
    }

    private static String overdue(Routine code, int timeout) {
        return "timeout: " + code + " did not finish within " + timeout + " ms";
    }

    /** In the older form a result says whether it is a failure; in the newer, any is. */
    private boolean hasNewFailure(Subject subject) {
        Instance result = subject.fresh ? subject.result : null;
        subject.fresh = false;
        if (result == null
                || !result.type().methods("Failure").isEmpty() && !Values.isTrue(machine.call(result, "Failure"))) {
            return false;
        }
        if (subject.fault == null) {
            subject.fault =
                    Fault.recorded(Utf8.decode(Values.text(machine.call(result, "FailureText"))), subject.resultTrace);
        }
        return true;
    }

    /** Also gives the script a result that says so, since its later steps may look. */
    private void fail(Subject subject, ScriptError error) {
        if (subject.fault != null) {
            return;
        }
        subject.fault = Fault.of(error);
        RuntimeType type = error.cause() == ScriptError.Cause.TIMEOUT ? machine.findType("TestResultTimeout") : null;
        type = type == null ? machine.findType("TestFailureBase") : type;
        Instance result = machine.blank(type == null ? machine.type("TestResultBase") : type);
        result.peer(Fault.class, () -> Fault.of(error));
        subject.setResult(result);
        subject.fresh = false;
    }
}
