package dev.bellows.cli.run;

import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.script.runtime.launch.CannotStartException;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bellows run}. */
@Command(name = "run", description = "Runs void main() of a script file or mod, with no game running.")
public final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--entry",
            paramLabel = "NAME",
            description = "The function to run, or Class.Method for a static one.")
    String entry = "main";

    @Mixin
    RunMixin options = new RunMixin();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        RunPrinter printer = new RunPrinter(terminal);
        try {
            return printer.report(options.prepare(terminal).run(entry, printer)) ? ExitStatus.FINE : ExitStatus.FAULTS;
        } catch (CannotStartException refusal) {
            return printer.refuse(refusal);
        }
    }
}
