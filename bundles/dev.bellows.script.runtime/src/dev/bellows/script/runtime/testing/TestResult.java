package dev.bellows.script.runtime.testing;

import dev.bellows.script.runtime.machine.Location;
import dev.bellows.script.runtime.machine.ScriptError;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * How a test went.
 *
 * @param trace where it failed, innermost first
 * @param output what it printed
 */
public record TestResult(
        TestCase test, Outcome outcome, String message, List<Location> trace, Duration time, List<String> output) {
    /** The kinds of result. */
    public enum Outcome {
        PASSED("PASS"),
        /** It recorded a failure, or took too long. */
        FAILED("FAIL"),
        /** A fault stopped its script. */
        ERROR("ERROR"),
        SKIPPED("SKIP");

        private final String label;

        Outcome(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public boolean isFailure() {
        return outcome == Outcome.FAILED || outcome == Outcome.ERROR;
    }

    /** The lines of its trace; see {@link ScriptError#traceLines}. */
    public List<String> traceLines(Path folder) {
        return new ScriptError(message).at(trace).traceLines(folder);
    }

    /** As in {@code 12 tests: 11 passed, 1 failed}. */
    public static String summary(List<TestResult> results) {
        long failed = results.stream().filter(TestResult::isFailure).count();
        long skipped = results.stream()
                .filter(result -> result.outcome == Outcome.SKIPPED)
                .count();
        return results.size() + (results.size() == 1 ? " test: " : " tests: ") + (results.size() - failed - skipped)
                + " passed, " + failed + " failed" + (skipped == 0 ? "" : ", " + skipped + " skipped");
    }
}
