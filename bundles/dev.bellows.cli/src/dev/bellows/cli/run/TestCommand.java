package dev.bellows.cli.run;

import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.io.SafeSave;
import dev.bellows.script.runtime.launch.CannotStartException;
import dev.bellows.script.runtime.launch.ScriptRun;
import dev.bellows.script.runtime.testing.Coverage;
import dev.bellows.script.runtime.testing.JUnitReport;
import dev.bellows.script.runtime.testing.TestFilter;
import dev.bellows.script.runtime.testing.TestListener;
import dev.bellows.script.runtime.testing.TestResult;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bellows test}. */
@Command(name = "test", description = "Runs a mod's tests, with no game running.")
public final class TestCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final RunPrinter printer;
    private final List<TestResult> results = new ArrayList<>();

    @Option(
            names = "--filter",
            paramLabel = "GLOB",
            description = "Only the suites or tests whose name matches. Repeatable.")
    List<String> filters = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "FILE", description = "Writes the results as JUnit XML.")
    @Nullable
    Path junit;

    @Option(names = "--coverage", paramLabel = "FILE", description = "Writes the line coverage as LCOV.")
    @Nullable
    Path coverageFile;

    @Option(
            names = {"-v", "--verbose"},
            description = "Shows all that the tests print, and not only what failing ones do.")
    boolean verbose;

    @Mixin
    RunMixin options = new RunMixin();

    TestCommand(Terminal terminal) {
        this.terminal = terminal;
        this.printer = new RunPrinter(terminal);
    }

    @Override
    public Integer call() throws IOException {
        ScriptRun run = options.prepare(terminal);
        Coverage coverage = new Coverage(run.scripts());
        if (coverageFile != null) {
            run.observe(coverage);
        }
        boolean sound;
        try {
            sound = printer.report(run.test(new TestFilter(filters), new Reporter()));
        } catch (CannotStartException refusal) {
            return printer.refuse(refusal);
        }
        if (results.isEmpty() && sound) {
            throw new CannotRunException(
                    filters.isEmpty()
                            ? "there is no test in " + options.path
                                    + "; a test is a class or function marked [Test(...)]"
                            : "no suite or test matches " + String.join(" or ", filters));
        }
        if (coverageFile instanceof Path file) {
            List<Coverage.FileLines> files = coverage.files();
            write(file, Coverage.lcov(files, RunPrinter.HERE));
            printer.print("Coverage: " + Coverage.summary(files));
        }
        printer.print(TestResult.summary(results));
        if (junit instanceof Path file) {
            write(file, JUnitReport.of(results, RunPrinter.HERE));
        }
        return sound && results.stream().noneMatch(TestResult::isFailure) ? ExitStatus.FINE : ExitStatus.FAULTS;
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        SafeSave.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A line for each test, and under a failure its cause, its trace and its last output. */
    private final class Reporter implements TestListener {
        private static final int SHOWN_LINES = 20;

        @Override
        public void printed(String line) {
            if (verbose) {
                printer.print(line);
            }
        }

        @Override
        public void finished(TestResult result) {
            results.add(result);
            String colour = result.outcome() == TestResult.Outcome.PASSED ? "32" : "33";
            String verdict = "%-5s".formatted(result.outcome().label());
            printer.print(terminal.styled(result.isFailure() ? "1;31" : colour, verdict) + " "
                    + result.test().fullName());
            if (result.isFailure()) {
                printer.print("      " + result.message());
                result.traceLines(RunPrinter.HERE).forEach(line -> printer.print("        " + line));
                List<String> output = verbose ? List.of() : result.output();
                output.stream()
                        .skip(Math.max(0, output.size() - SHOWN_LINES))
                        .forEach(line -> printer.print(terminal.styled("2", "      | " + line)));
            }
        }
    }
}
