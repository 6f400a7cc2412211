package dev.bellows.cli.diagram;

import dev.bellows.checks.FileDiagram;
import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.DiagnosticPrinter;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.io.FileFailure;
import dev.bellows.core.io.SafeSave;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.plugins.Origin;
import dev.bellows.diagram.paint.Svg;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.resource.check.FileTypes;
import dev.bellows.resource.check.ProjectSource;
import dev.bellows.resource.project.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bellows diagram}. */
@Command(name = "diagram", description = "Draws an audio graph, a task tree or any other file with a diagram as SVG.")
public final class DiagramCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "An .acp, .sig, .afm or .tasks file, a prefab or layer with tasks, or a file that a plug-in draws.")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.svg",
            description = "The picture to write.")
    Path output = Path.of("");

    @Option(names = "--theme", paramLabel = "light|dark", description = "The colours; light unless given.")
    Theme theme = Theme.LIGHT;

    @Mixin
    ProjectMixin surroundings = new ProjectMixin();

    public DiagramCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Project project = surroundings.open(file);
        ProjectSource source = FileTypes.installed().source(project, project.file(file));
        FileDiagram drawn = FileDiagram.of(source, false, () -> false);
        if (drawn.diagram().isEmpty()) {
            if (drawn.faults().isEmpty()) {
                throw new CannotRunException(file + " has no diagram");
            }
            if (isRefusal(drawn.faults().getFirst())) {
                throw new CannotRunException(
                        file + ": " + drawn.faults().getFirst().message());
            }
            drawn.faults().forEach(new DiagnosticPrinter(terminal, terminal.out())::print);
            return ExitStatus.FAULTS;
        }
        Scene scene = Scene.of(drawn.diagram().get());
        try {
            if (Files.exists(output) && Files.isSameFile(file, output)) {
                throw new CannotRunException("the picture would replace " + file + "; give -o another name");
            }
            SafeSave.write(output, Svg.of(scene, theme).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new CannotRunException("cannot write " + output + ": " + FileFailure.describe(e));
        }
        return ExitStatus.FINE;
    }

    /** Whether a finding says that the work could not be done, rather than what is wrong in the file. */
    private static boolean isRefusal(Diagnostic fault) {
        return fault.rule().equals(Origin.FAILURE)
                || Stream.of(UnreadableFileException.Reason.values())
                        .anyMatch(reason -> reason.rule().equals(fault.rule()));
    }
}
