package dev.bellows.cli.lsp;

import dev.bellows.checks.AllChecks;
import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.script.ide.lsp.Server;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bellows lsp}. */
@Command(name = "lsp", description = "Runs the language server on standard input and output.")
public final class LspCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--stdio", hidden = true, description = "Changes nothing; some clients add it.")
    boolean stdio;

    @Mixin
    ProjectMixin project = new ProjectMixin();

    LspCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        PrintStream protocol = System.out;
        // Whatever a plug-in prints would corrupt the messages.
        System.setOut(System.err);
        logInOneLine();
        return Server.serve(System.in, protocol, project.options(), AllChecks::of);
    }

    /** The protocol's library logs malformed messages with a stack trace. */
    private void logInOneLine() {
        LogManager.getLogManager().reset();
        Logger.getLogger("").addHandler(new Handler() {
            @Override
            public void publish(@Nullable LogRecord entry) {
                if (entry != null && entry.getLevel().intValue() >= Level.WARNING.intValue()) {
                    terminal.err().println("bellows: " + entry.getMessage());
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
    }
}
