package dev.bellows.core.plugins;

import dev.bellows.api.Plugin;
import dev.bellows.api.commands.Command;
import dev.bellows.api.commands.CommandException;
import dev.bellows.api.commands.Invocation;
import dev.bellows.core.io.FileFailure;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A plug-in's command, whose failures become a line of text and a status. */
public record GuardedCommand(Origin origin, String name, Command command) {
    /** How a run ended, with its results and messages. */
    public record Outcome(int status, String printed) {}

    private static final int CANNOT_RUN = 2;

    /** Its commands own the process that they run in, and editors have their own ways to do their work. */
    private static final String COMMAND_LINE = "dev.bellows.cli";

    /** The commands by name. Where two share one, the first plug-in keeps it. */
    public static SortedMap<String, GuardedCommand> all(Plugins plugins) {
        SortedMap<String, GuardedCommand> byName = new TreeMap<>();
        for (GuardedCommand command : plugins.<Command, GuardedCommand>all(Plugin::commands, GuardedCommand::of)) {
            GuardedCommand holder = byName.putIfAbsent(command.name, command);
            if (holder != null) {
                plugins.report("the plug-in " + command.origin.id() + " cannot add the command '" + command.name
                        + "', which " + holder.origin.id() + " has");
            }
        }
        return byName;
    }

    /** Those that the workbench and the language server offer. */
    public static SortedMap<String, GuardedCommand> forEditors(Plugins plugins) {
        SortedMap<String, GuardedCommand> commands = all(plugins);
        commands.values().removeIf(command -> command.origin.id().equals(COMMAND_LINE));
        return commands;
    }

    private static GuardedCommand of(Contribution<Command> contribution) {
        Command command = contribution.value();
        String name = command.name();
        if (name.isEmpty() || !Character.isLowerCase(name.charAt(0)) || name.indexOf(' ') >= 0) {
            throw new IllegalArgumentException("a command's name is one word in lower case, unlike '" + name + "'");
        }
        return new GuardedCommand(contribution.origin(), name, command);
    }

    /** Asked only for a list of the commands. */
    public String summary() {
        try {
            return command.summary().strip();
        } catch (RuntimeException | Error failure) {
            Origin.rethrowIfFatal(failure);
            return origin.failed("describing this command", failure);
        }
    }

    /** Runs it with paths relative to a folder, and keeps what it prints. */
    public Outcome runIn(Path folder, List<String> arguments) {
        StringWriter printed = new StringWriter();
        int status = run(new EditorInvocation(folder, arguments, new PrintWriter(printed)));
        return new Outcome(status, printed.toString());
    }

    /** Runs it, or answers {@code --help} for it, and returns the exit status. */
    public int run(Invocation invocation) {
        String cause;
        try {
            if (invocation.arguments().contains("--help")
                    || invocation.arguments().contains("-h")) {
                command.help().lines().forEach(invocation.out()::println);
                return Command.FINE;
            }
            return command.run(invocation);
        } catch (CommandException refusal) {
            cause = refusal.getMessage();
        } catch (FileSystemException failure) {
            cause = (failure.getFile() == null ? "" : failure.getFile() + ": ") + FileFailure.describe(failure);
        } catch (IOException failure) {
            cause = FileFailure.describe(failure);
        } catch (Exception | Error failure) {
            Origin.rethrowIfFatal(failure);
            cause = origin.failed("running '" + name + "'", failure);
        }
        invocation.err().println("bellows: " + cause);
        return CANNOT_RUN;
    }
}
