package dev.bellows.script.runtime.launch;

import dev.bellows.script.runtime.machine.Output;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.testing.TestCase;
import dev.bellows.script.runtime.testing.TestListener;
import dev.bellows.script.runtime.testing.TestResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** Carries out a run and tells of it in plain lines, for a console. Files are named by their whole paths. */
public final class PlainReport implements Output, TestListener {
    private static final Path NOWHERE = Path.of("");

    private final Consumer<String> out;
    private final Consumer<String> err;
    private final Optional<TestListener> listener;
    private final List<TestResult> results = new ArrayList<>();

    public PlainReport(Consumer<String> out, Consumer<String> err) {
        this(out, err, null);
    }

    /** @param listener shows the results of tests, which are then left out of the lines */
    public PlainReport(Consumer<String> out, Consumer<String> err, @Nullable TestListener listener) {
        this.out = out;
        this.err = err;
        this.listener = Optional.ofNullable(listener);
    }

    /** Returns the exit status that the command line would have. */
    public int perform(ScriptRun run, Goal goal) {
        Ending ending;
        try {
            ending = switch (goal) {
                case Goal.Entry entry -> run.run(entry.name(), this);
                case Goal.Tests tests -> run.test(tests.filter(), this);
            };
        } catch (CannotStartException refusal) {
            refusal.errors().forEach(error -> err.accept(error.toString()));
            err.accept(refusal.getMessage());
            return refusal.errors().isEmpty() ? 2 : 1;
        }
        if (ending.isCancelled()) {
            return 1;
        }
        ending.error().ifPresent(this::warn);
        ending.leaks().forEach(leak -> leak.lines(NOWHERE).forEach(err));
        if (goal instanceof Goal.Tests && ending.error().isEmpty()) {
            if (results.isEmpty()) {
                err.accept("there is no test to run; a test is a class or function marked [Test(...)]");
                return 2;
            }
            if (listener.isEmpty()) {
                out.accept(TestResult.summary(results));
            }
        }
        return ending.error().isPresent() || results.stream().anyMatch(TestResult::isFailure) ? 1 : 0;
    }

    @Override
    public void print(String line) {
        out.accept(line);
    }

    @Override
    public void warn(ScriptError fault) {
        err.accept("error: " + fault.getMessage());
        fault.traceLines(NOWHERE).forEach(line -> err.accept("    " + line));
    }

    @Override
    public void planned(List<TestCase> tests) {
        listener.ifPresent(other -> other.planned(tests));
    }

    @Override
    public void started(TestCase test) {
        listener.ifPresent(other -> other.started(test));
    }

    @Override
    public void printed(String line) {
        out.accept(line);
    }

    @Override
    public void finished(TestResult result) {
        results.add(result);
        String line = result.outcome().label() + " " + result.test().fullName();
        if (listener.isPresent()) {
            listener.get().finished(result);
        } else if (result.isFailure()) {
            err.accept(line + ": " + result.message());
            result.traceLines(NOWHERE).forEach(frame -> err.accept("    " + frame));
        } else {
            out.accept(line);
        }
    }
}
