package dev.bellows.cli.lsp;

import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.terminal.ProtocolStreams;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.script.ide.lsp.Server;
import java.io.PrintStream;
import java.util.concurrent.Callable;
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
        PrintStream protocol = ProtocolStreams.claim(terminal);
        return Server.serve(System.in, protocol, project.options(), ProjectCheck::new);
    }
}
