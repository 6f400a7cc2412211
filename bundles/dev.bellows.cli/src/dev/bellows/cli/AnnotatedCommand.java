package dev.bellows.cli;

import dev.bellows.api.commands.Command;
import dev.bellows.api.commands.Invocation;
import dev.bellows.cli.terminal.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;

/** A command of ours, described by picocli's annotations. Its options are only read when it is the one that runs. */
record AnnotatedCommand(Class<?> type) implements Command {
    /** From the name of the class, since reading the annotations of every command would slow each start. */
    @Override
    public String name() {
        return type.getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT);
    }

    @Override
    public String summary() {
        return String.join(" ", type.getAnnotation(CommandLine.Command.class).description());
    }

    @Override
    public int run(Invocation invocation) {
        Terminal terminal = ((TerminalInvocation) invocation).terminal();
        List<String> arguments = new ArrayList<>(List.of(name()));
        arguments.addAll(invocation.arguments());
        return Main.execute(Main.root(terminal).addSubcommand(name(), type), terminal, arguments);
    }
}
