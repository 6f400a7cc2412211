package dev.bellows.script.runtime.testing;

import dev.bellows.script.runtime.load.Scripts;
import dev.bellows.script.runtime.machine.Callback;
import dev.bellows.script.runtime.machine.Location;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.machine.Watchdog;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.Unit;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/** The engine's {@code TestHarness}: runs suites and their tests, and keeps the results. */
public final class Harness {
    private final Machine machine;
    private final Scripts scripts;
    private final Watchdog watchdog;
    private final Discovery discovery;
    private final Steps steps;
    private final List<TestResult> results = new ArrayList<>();
    private @Nullable List<Subject> suites;
    private @Nullable Subject active;
    private boolean running;
    private boolean finished;

    public Harness(Machine machine, Scripts scripts, Watchdog watchdog) {
        this.machine = machine;
        this.scripts = scripts;
        this.watchdog = watchdog;
        this.discovery = new Discovery(machine, scripts);
        this.steps = new Steps(machine, watchdog);
    }

    public void runAll(TestFilter filter, Transcript transcript) {
        watchdog.guard(() -> begin(discovery.suites(filter)));
        run(transcript);
    }

    Discovery discovery() {
        return discovery;
    }

    /** Unless it has been given others, those of all the user's tests. */
    List<Subject> suites() {
        if (suites == null) {
            begin(discovery.suites(TestFilter.ALL));
        }
        return Objects.requireNonNull(suites);
    }

    void begin(List<Subject> chosen) {
        List<Subject> old = suites;
        chosen.forEach(suite -> suite.object.retain());
        suites = chosen;
        finished = false;
        if (old != null) {
            old.forEach(suite -> suite.object.release());
        }
    }

    @Nullable
    Subject active() {
        return active;
    }

    boolean isFinished() {
        return finished;
    }

    List<TestResult> results() {
        return results;
    }

    void run(Transcript transcript) {
        if (running) {
            throw new ScriptError("a test cannot run the harness that is running it");
        }
        running = true;
        results.clear();
        Map<Subject, TestCase> cases = new LinkedHashMap<>();
        suites().forEach(suite -> suite.tests.forEach(test -> cases.put(test, describe(suite, test))));
        transcript.listener().planned(List.copyOf(cases.values()));
        for (Subject suite : suites()) {
            active = suite;
            machine.holding(() -> runSuite(suite, cases, transcript));
        }
        active = null;
        running = false;
        finished = true;
    }

    private TestCase describe(Subject suite, Subject test) {
        Symbol symbol = test.mark instanceof TestMark mark
                ? mark.symbol()
                : test.object.type().symbol();
        List<String> names = new ArrayList<>(List.of(test.name));
        if (!test.object.type().name().equals("TestBase")) {
            Steps.attempt(
                    machine, () -> watchdog.guard(() -> names.add(Values.text(machine.call(test.object, "GetName")))));
        }
        return new TestCase(suite.name, Utf8.decode(names.getLast()), test.name, placeOf(symbol));
    }

    private Location placeOf(@Nullable Symbol symbol) {
        return symbol == null
                ? new Location("", null, 0)
                : new Location(
                        symbol.name(),
                        scripts.fileOf(symbol.unit()),
                        symbol.header().line());
    }

    private void runSuite(Subject suite, Map<Subject, TestCase> cases, Transcript transcript) {
        Steps.attempt(machine, () -> watchdog.guard(() -> Autotest.prepare(machine, suite.object)))
                .ifPresent(error -> suite.fault = Fault.of(error));
        boolean ready = suite.enabled && suite.fault == null && steps.run(suite, Steps.Stage.SETUP);
        if (ready) {
            steps.run(suite, Steps.Stage.MAIN);
            transcript.take();
        }
        Fault setUp = suite.fault;
        for (Subject test : List.copyOf(suite.tests)) {
            TestCase described = cases.computeIfAbsent(test, _ -> describe(suite, test));
            transcript.listener().started(described);
            long start = System.nanoTime();
            if (setUp != null && test.fault == null) {
                test.fault = new Fault(setUp.outcome(), "its suite failed: " + setUp.message(), setUp.trace());
            } else if (suite.enabled && test.enabled && test.fault == null) {
                runTest(test);
            }
            report(described, test, suite.enabled && test.enabled, start, transcript);
        }
        long start = System.nanoTime();
        if (ready && !steps.run(suite, Steps.Stage.TEAR_DOWN) && setUp == null) {
            Location place = placeOf(suite.object.type().symbol());
            report(new TestCase(suite.name, "(tear-down)", "*", place), suite, true, start, transcript);
        }
        transcript.take();
    }

    private void runTest(Subject test) {
        if (test.method instanceof Callback method) {
            steps.runMethod(test, method);
            return;
        }
        TestMark mark = test.mark;
        int attempts = mark == null ? 1 : mark.attempts();
        do {
            test.fault = null;
            test.setResult(null);
            if (mark != null && mark.symbol() instanceof FunctionSymbol function) {
                steps.runFunction(test, machine.routine(new Overload(function, null)), mark.timeout());
            } else if (steps.run(test, Steps.Stage.SETUP)) {
                steps.run(test, Steps.Stage.MAIN);
                steps.run(test, Steps.Stage.TEAR_DOWN);
            }
            if (test.fault == null && test.result == null && needsResult(test)) {
                test.fault = new Fault(TestResult.Outcome.FAILED, "the test gave no result", List.of());
            }
        } while (test.fault != null && --attempts > 0);
    }

    /** Only in the newer form does a test pass by saying nothing. Without game data, its attributes tell the form. */
    private boolean needsResult(Subject test) {
        RuntimeType type = test.object.type();
        if (test.mark instanceof TestMark mark && mark.symbol() instanceof FunctionSymbol function) {
            return function.result() != Type.Special.VOID
                    && !function.result().toString().equals("TestFailureBase");
        }
        ClassSymbol symbol = type.symbol();
        return machine.type("TestBase").methods("SetFailure").isEmpty()
                || symbol != null
                        && !machine.program().isDayZ()
                        && machine.type("TestBase").symbol() instanceof ClassSymbol base
                        && base.unit().isBuiltIn()
                        && Members.all(symbol).stream()
                                .anyMatch(member ->
                                        member.header().attribute("Step").isPresent());
    }

    private void report(TestCase test, Subject subject, boolean ran, long start, Transcript transcript) {
        Fault fault = subject.fault;
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        TestResult.Outcome fine = ran ? TestResult.Outcome.PASSED : TestResult.Outcome.SKIPPED;
        TestResult result = fault == null
                ? new TestResult(test, fine, "", List.of(), time, transcript.take())
                : new TestResult(test, fault.outcome(), fault.message(), traceOf(fault, test), time, transcript.take());
        results.add(result);
        transcript.listener().finished(result);
    }

    /** A recorded failure starts where the user's code called the framework. */
    private List<Location> traceOf(Fault fault, TestCase test) {
        Predicate<Location> foreign = place -> place.file() instanceof Path file
                ? scripts.unitAt(file)
                        .filter(unit -> unit.origin() == Unit.Origin.GAME)
                        .isPresent()
                : true;
        List<Location> trace = fault.outcome() == TestResult.Outcome.FAILED
                ? fault.trace().stream().dropWhile(foreign).toList()
                : fault.trace();
        return trace.isEmpty() ? List.of(test.place()) : trace;
    }
}
