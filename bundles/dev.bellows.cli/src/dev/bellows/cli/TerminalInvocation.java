package dev.bellows.cli;

import dev.bellows.api.commands.Invocation;
import dev.bellows.cli.terminal.Terminal;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** A run of a command from the command line. */
record TerminalInvocation(Terminal terminal, List<String> words) implements Invocation {
    @Override
    public List<String> arguments() {
        return words;
    }

    @Override
    public Path path(String argument) {
        return Path.of(argument);
    }

    @Override
    public PrintWriter out() {
        return terminal.out();
    }

    @Override
    public PrintWriter err() {
        return terminal.err();
    }
}
