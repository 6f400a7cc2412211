package dev.bellows.cli.json;

import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.DiagnosticPrinter;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.json.classes.ScriptClasses;
import dev.bellows.json.syntax.Conventions;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.check.ScriptChecker;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The JSON file of a command, and where the scripts for it are. */
final class JsonInput {
    @Parameters(paramLabel = "FILE", description = "A JSON file.")
    Path file = Path.of("");

    @Option(
            names = "--in",
            paramLabel = "PATH",
            description = "The mod, folder or script that has the classes. Otherwise the mod of the file.")
    @Nullable
    Path scripts;

    @Mixin
    ProjectMixin surroundings = new ProjectMixin();

    Path location() {
        return file.toAbsolutePath().normalize();
    }

    /** Warns of an encoding other than UTF-8, since that may be the cause of whatever else is found. */
    SourceText read(Terminal terminal) {
        try {
            SourceText source = SourceText.read(file);
            Conventions.encoding(source.encoding())
                    .ifPresent(warning -> new DiagnosticPrinter(terminal, terminal.err())
                            .print(source.locate(file, warning.problem())));
            return source;
        } catch (UnreadableFileException refusal) {
            throw new CannotRunException(file + ": " + refusal.getMessage());
        }
    }

    /**
     * @param otherwise what to open when the user does not say where the scripts are
     * @param dialect the game to assume when the user names none
     */
    Project open(Path otherwise, Optional<Dialect> dialect) throws ProjectException {
        ProjectOptions options = surroundings.options();
        if (options.dialect().isEmpty() && dialect.isPresent()) {
            options = options.withDialect(dialect.get());
        }
        return surroundings.open(List.of(Objects.requireNonNullElse(scripts, otherwise)), options);
    }

    static ScriptClasses classesOf(Project project, Terminal terminal) {
        return new ScriptClasses(
                new ScriptChecker().latest(project, terminal.progress()).getFirst());
    }
}
