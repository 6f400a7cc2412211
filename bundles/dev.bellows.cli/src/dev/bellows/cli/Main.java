package dev.bellows.cli;

import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.io.FileFailure;
import java.io.IOException;
import java.nio.file.FileSystemException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command. Every failure ends as a line of text and a status, never as a stack trace. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    /** Runs a command line and returns its {@link ExitStatus}. */
    public static int run(Terminal terminal, String... arguments) {
        try {
            return new CommandLine(new BellowsCommand(terminal), new CommandFactory(terminal))
                    .setOut(terminal.out())
                    .setErr(terminal.err())
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((misuse, _) -> explain(misuse, terminal))
                    .setExecutionExceptionHandler((failure, _, _) -> fail(failure, terminal))
                    .execute(arguments);
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
            return fail(failure, terminal);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static int explain(ParameterException misuse, Terminal terminal) {
        terminal.err().println("bellows: " + misuse.getMessage());
        UnmatchedArgumentException.printSuggestions(misuse, terminal.err());
        terminal.err()
                .println("See '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.CANNOT_RUN;
    }

    private static int fail(Throwable failure, Terminal terminal) {
        String cause = switch (failure) {
            case CannotRunException refusal -> refusal.getMessage();
            case FileSystemException io when io.getFile() != null -> io.getFile() + ": " + FileFailure.describe(io);
            case IOException io -> FileFailure.describe(io);
            case OutOfMemoryError _ -> "out of memory; allow more with BELLOWS_JAVA_OPTIONS=-Xmx4g";
            default -> "internal error: " + failure + "; set BELLOWS_TRACE=1 to see where";
        };
        terminal.err().println("bellows: " + cause);
        if (System.getenv("BELLOWS_TRACE") != null) {
            failure.printStackTrace(terminal.err());
        }
        return ExitStatus.CANNOT_RUN;
    }
}
