package dev.bellows.cli;

import dev.bellows.api.commands.Invocation;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.cli.workbench.UnusableFolders;
import dev.bellows.cli.workbench.WorkbenchLauncher;
import dev.bellows.core.io.FileFailure;
import dev.bellows.core.plugins.GuardedCommand;
import dev.bellows.core.plugins.Plugins;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command. Every failure ends as a line of text and a status, never as a stack trace. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Terminal terminal = Terminal.ofProcess();
        try {
            UnusableFolders.refuseForJava(System.getProperty("java.class.path"));
        } catch (CannotRunException refusal) {
            System.exit(fail(refusal, terminal));
        }
        Plugins.installed().onFault(fault -> terminal.err().println("bellows: warning: " + fault));
        int status = run(terminal, arguments);
        if (Terminal.hasLostOutput()) {
            status = fail(new CannotRunException("the output could not be written; the disk may be full"), terminal);
        }
        System.exit(status);
    }

    /** Runs a command line and returns its {@link ExitStatus}. */
    public static int run(Terminal terminal, String... arguments) {
        try {
            Map<String, GuardedCommand> commands = GuardedCommand.all(Plugins.installed());
            List<String> words = List.of(arguments);
            GuardedCommand named = words.isEmpty() ? null : commands.get(words.getFirst());
            if (named == null && opensWorkbench(words)) {
                return new WorkbenchLauncher(terminal)
                        .open(words.stream().findFirst().map(Path::of));
            }
            if (named == null) {
                CommandLine root = root(terminal);
                commands.forEach((name, command) -> root.addSubcommand(name, listing(command)));
                return execute(root, terminal, words);
            }
            Invocation invocation = new TerminalInvocation(terminal, words.subList(1, words.size()));
            return named.command() instanceof AnnotatedCommand ours ? ours.run(invocation) : named.run(invocation);
        } catch (IOException
                | InterruptedException
                | RuntimeException
                | VirtualMachineError
                | LinkageError
                | AssertionError failure) {
            return fail(failure, terminal);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** Whether the workbench can be started without first setting up the parser of options, which is slow. */
    private static boolean opensWorkbench(List<String> words) {
        return words.size() <= 1
                && words.stream().allMatch(word -> !word.startsWith("-") && new File(word).exists())
                && WorkbenchLauncher.hasDisplay();
    }

    static CommandLine root(Terminal terminal) {
        return new CommandLine(new BellowsCommand(terminal), new CommandFactory(terminal));
    }

    static int execute(CommandLine root, Terminal terminal, List<String> arguments) {
        return root.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((misuse, _) -> explain(misuse, terminal))
                .setExecutionExceptionHandler((failure, _, _) -> fail(failure, terminal))
                .execute(arguments.toArray(String[]::new));
    }

    /** A command as the help lists it. It is only ever reached by a command line that does not start with its name. */
    private static CommandSpec listing(GuardedCommand command) {
        Runnable misplaced = () -> {
            throw new CannotRunException("the command '" + command.name() + "' has to come first");
        };
        CommandSpec listing = CommandSpec.wrapWithoutInspection(misplaced);
        listing.usageMessage().description(command.summary().replace("%", "%%"));
        return listing;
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
