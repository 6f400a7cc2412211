package dev.bellows.cli.check;

import dev.bellows.checks.AllChecks;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.resource.check.CheckResult;
import dev.bellows.resource.check.ProjectCheck;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bellows check}. */
@Command(name = "check", description = "Checks scripts, audio graphs and resources, with no game running.")
public final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "A file, a mod, a folder of several mods, or a game's own scripts folder.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--syntax-only", description = "Reports only what is malformed; needs no game.")
    boolean syntaxOnly;

    @Option(names = "--format", paramLabel = "text|json|sarif|github", description = "The form of the output.")
    ReportFormat format = ReportFormat.TEXT;

    @Mixin
    ProjectMixin project = new ProjectMixin();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ProjectCheck check = AllChecks.of(project.open(paths));
        CheckResult result = syntaxOnly ? check.checkSyntax(terminal.progress()) : check.check(terminal.progress());
        format.write(result, terminal);
        return result.hasErrors() ? ExitStatus.FAULTS : ExitStatus.FINE;
    }
}
