package dev.bellows.script.runtime.ui.results;

import dev.bellows.script.runtime.launch.ScriptRun;
import dev.bellows.script.runtime.testing.Coverage;
import dev.bellows.script.runtime.testing.TestCase;
import dev.bellows.script.runtime.testing.TestListener;
import dev.bellows.script.runtime.testing.TestResult;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One run of tests: written by the thread that runs them, and read by the view. */
@NonNullByDefault({})
public final class TestSession implements TestListener {
    private final ILaunch launch;
    private final Path launched;
    private final Instant begun = Instant.now();
    private final Map<String, Set<TestCase>> suites = new LinkedHashMap<>();
    private final Map<TestCase, TestResult> results = new LinkedHashMap<>();
    private Coverage counting;
    private List<Coverage.FileLines> coverage = List.of();
    private TestCase running;
    private boolean over;
    private volatile Runnable onChange = () -> {};

    public TestSession(ILaunch launch, Path launched, ScriptRun run) {
        this.launch = launch;
        this.launched = launched;
        this.counting = new Coverage(run.scripts());
        run.observe(counting);
    }

    ILaunch launch() {
        return launch;
    }

    Path launched() {
        return launched;
    }

    Instant begun() {
        return begun;
    }

    void onChange(Runnable listener) {
        onChange = listener;
    }

    private void enter(TestCase test) {
        suites.computeIfAbsent(test.suite(), _ -> new LinkedHashSet<>()).add(test);
    }

    @Override
    public synchronized void planned(List<TestCase> tests) {
        tests.forEach(this::enter);
        onChange.run();
    }

    @Override
    public synchronized void started(TestCase test) {
        running = test;
        onChange.run();
    }

    @Override
    public synchronized void finished(TestResult result) {
        enter(result.test());
        results.put(result.test(), result);
        running = null;
        onChange.run();
    }

    /** Lets go of the run, which holds all the trees that it read. */
    public void end() {
        List<Coverage.FileLines> files = new ArrayList<>(results().isEmpty() ? List.of() : counting.files());
        // Most files of a large mod are never reached, and would bury those that were.
        files.sort(Comparator.comparing(file -> file.covered() == 0));
        synchronized (this) {
            coverage = files;
            counting = null;
            running = null;
            over = true;
        }
        onChange.run();
    }

    synchronized boolean isOver() {
        return over;
    }

    synchronized boolean isRunning(TestCase test) {
        return test.equals(running);
    }

    synchronized List<String> suites() {
        return List.copyOf(suites.keySet());
    }

    synchronized List<TestCase> testsOf(String suite) {
        return List.copyOf(suites.getOrDefault(suite, Set.of()));
    }

    synchronized int size() {
        return suites.values().stream().mapToInt(Set::size).sum();
    }

    synchronized Optional<TestResult> resultOf(TestCase test) {
        return Optional.ofNullable(results.get(test));
    }

    boolean hasFailed(TestCase test) {
        return resultOf(test).filter(TestResult::isFailure).isPresent();
    }

    synchronized List<TestResult> results() {
        return List.copyOf(results.values());
    }

    synchronized List<Coverage.FileLines> coverage() {
        return coverage;
    }
}
