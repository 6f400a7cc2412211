package dev.bellows.cli;

import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.cli.workbench.WorkbenchLauncher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The root of all commands. */
@Command(
        name = "bellows",
        description = "An IDE for Arma Reforger and DayZ mods. With no command, opens the workbench.",
        versionProvider = Version.class)
final class BellowsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Shows the version.")
    boolean version;

    @Parameters(
            arity = "0..1",
            paramLabel = "PATH",
            description = "A mod folder or a file to open. Without it, the first start opens the example mod.")
    @Nullable
    Path path;

    @Spec
    @Nullable
    CommandSpec spec;

    BellowsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<Path> wanted = Optional.ofNullable(path);
        if (wanted.isPresent() && !Files.exists(wanted.get())) {
            throw new CannotRunException(
                    "'" + wanted.get() + "' is not a file, a folder or a command. The commands are " + commands());
        }
        if (!WorkbenchLauncher.hasDisplay()) {
            throw new CannotRunException("there is no display for the workbench. These commands need none: "
                    + commands() + ". See 'bellows --help'.");
        }
        return new WorkbenchLauncher(terminal).open(wanted);
    }

    private String commands() {
        return String.join(", ", Objects.requireNonNull(spec).subcommands().keySet());
    }
}
