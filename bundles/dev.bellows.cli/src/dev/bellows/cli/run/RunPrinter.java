package dev.bellows.cli.run;

import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.DiagnosticPrinter;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.script.runtime.launch.CannotStartException;
import dev.bellows.script.runtime.launch.Ending;
import dev.bellows.script.runtime.machine.Leak;
import dev.bellows.script.runtime.machine.Location;
import dev.bellows.script.runtime.machine.Output;
import dev.bellows.script.runtime.machine.ScriptError;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** Prints what scripts print to standard output, and their faults and leaks to standard error. */
final class RunPrinter implements Output {
    /** Output is flushed at least this often, though not for each line of a flood. */
    private static final long FLUSH_NANOS = 50_000_000;

    static final Path HERE = Path.of("").toAbsolutePath();

    private final Terminal terminal;
    private final AtomicBoolean flushIsDue = new AtomicBoolean();

    RunPrinter(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void print(String line) {
        terminal.out().println(line);
        if (!flushIsDue.getAndSet(true)) {
            CompletableFuture.delayedExecutor(FLUSH_NANOS, TimeUnit.NANOSECONDS).execute(() -> {
                flushIsDue.set(false);
                terminal.out().flush();
            });
        }
    }

    @Override
    public void warn(ScriptError fault) {
        terminal.out().flush();
        terminal.err().println(heading(fault.trace(), "1;31", "error") + fault.getMessage());
        fault.traceLines(HERE).forEach(line -> terminal.err().println("    " + line));
        if (System.getenv("BELLOWS_TRACE") != null) {
            fault.printStackTrace(terminal.err());
        }
    }

    private String heading(List<Location> places, String colour, String severity) {
        String place = places.stream()
                .flatMap(frame -> frame.file() instanceof Path file
                        ? Stream.of(Location.shown(file, HERE) + ":" + frame.line() + ":1:")
                        : Stream.empty())
                .findFirst()
                .orElse("bellows:");
        return terminal.styled("1", place) + " " + terminal.styled(colour, severity + ":") + " ";
    }

    /** Returns whether the run ended without an error. */
    boolean report(Ending ending) {
        ending.error().ifPresent(this::warn);
        terminal.out().flush();
        for (Leak leak : ending.leaks()) {
            List<Location> places = leak.cycle().stream().map(Leak.Link::origin).toList();
            terminal.err()
                    .println(
                            heading(places, "1;33", "warning") + String.join(System.lineSeparator(), leak.lines(HERE)));
        }
        return ending.error().isEmpty();
    }

    /** Returns the exit status. */
    int refuse(CannotStartException refusal) {
        if (refusal.errors().isEmpty()) {
            throw new CannotRunException(refusal.getMessage());
        }
        refusal.errors().forEach(new DiagnosticPrinter(terminal, terminal.out())::print);
        terminal.out().println(refusal.getMessage());
        return ExitStatus.FAULTS;
    }
}
