package dev.bellows.cli.run;

import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.ProtocolStreams;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.script.runtime.dap.DebugAdapter;
import dev.bellows.script.syntax.ScriptParser;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code bellows dap}. */
@Command(name = "dap", description = "Runs the debug adapter on standard input and output.")
public final class DapCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ProjectMixin project = new ProjectMixin();

    DapCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        ScriptParser.prepare();
        DebugAdapter.serve(System.in, ProtocolStreams.claim(terminal), project.options());
        return ExitStatus.FINE;
    }
}
