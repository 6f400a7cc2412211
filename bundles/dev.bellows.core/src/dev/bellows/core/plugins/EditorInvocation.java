package dev.bellows.core.plugins;

import dev.bellows.api.commands.Invocation;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** A run of a command from an editor, where results and messages go to one place. */
record EditorInvocation(Path folder, List<String> words, PrintWriter printed) implements Invocation {
    @Override
    public List<String> arguments() {
        return words;
    }

    @Override
    public Path path(String argument) {
        return folder.resolve(argument);
    }

    @Override
    public PrintWriter out() {
        return printed;
    }

    @Override
    public PrintWriter err() {
        return printed;
    }
}
