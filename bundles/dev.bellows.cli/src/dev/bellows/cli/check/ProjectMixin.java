package dev.bellows.cli.check;

import dev.bellows.cli.terminal.DiagnosticPrinter;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.resource.steam.Computer;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that needs a mod's game or dependencies. Declare a field of it as a {@code @Mixin}. */
public final class ProjectMixin {
    @Option(
            names = "--game",
            paramLabel = "DIR",
            description = "An installed game, or a folder of its extracted data or scripts."
                    + " Otherwise BELLOWS_GAME, the mod's settings, then Steam's libraries.")
    @Nullable
    Path game;

    @Option(
            names = "--with",
            paramLabel = "DIR",
            description = "Where dependencies lie, as source or packed. Repeatable.")
    List<Path> with = new ArrayList<>();

    @Option(names = "-D", paramLabel = "FLAG", description = "A preprocessor flag. Repeatable.")
    List<String> defines = new ArrayList<>();

    @Option(
            names = "--dialect",
            paramLabel = "reforger|dayz",
            description = "The game that the files are for. Otherwise detected.")
    @Nullable
    Dialect dialect;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    public ProjectOptions options() {
        return new ProjectOptions(
                Optional.ofNullable(game),
                List.copyOf(with),
                List.copyOf(defines),
                Optional.ofNullable(dialect),
                Computer.current());
    }

    /** Let the exception end the command: its message is ready for the user. */
    public Project open(List<Path> paths) throws ProjectException {
        return open(paths, options());
    }

    /** What could not be read goes to standard error, since the command would otherwise go on without a word. */
    public Project open(List<Path> paths, ProjectOptions options) throws ProjectException {
        Project project = Project.open(paths, options);
        if (command instanceof CommandSpec running) {
            PrintWriter err = running.root().commandLine().getErr();
            project.oversights().forEach(new DiagnosticPrinter(new Terminal(err, err, false), err)::print);
        }
        return project;
    }

    public Project open(Path path) throws ProjectException {
        return open(List.of(path));
    }
}
