package dev.bellows.cli.diagram;

import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.diagram.GraphDiagram;
import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.graph.GraphFile;
import dev.bellows.cli.tasks.TaskFiles;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.io.FileFailure;
import dev.bellows.core.io.SafeSave;
import dev.bellows.diagram.Diagram;
import dev.bellows.diagram.paint.Svg;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.tasks.diagram.TaskDiagram;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.rules.TaskRules;
import dev.bellows.tasks.world.TaskLibrary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bellows diagram}. */
@Command(name = "diagram", description = "Draws an audio project, signal graph, mixer or task tree as SVG.")
public final class DiagramCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            description = "An .acp, .sig, .afm or .tasks file, or a prefab or layer with tasks.")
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
    public Integer call() {
        Optional<Diagram> diagram = read();
        if (diagram.isEmpty()) {
            return ExitStatus.FAULTS;
        }
        Scene scene = Scene.of(diagram.get());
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

    /** Empty after the file's faults have been printed. */
    private Optional<Diagram> read() {
        if (GraphKind.ofFileName(file.toString()).isPresent()) {
            return GraphFile.read(file, EnumSet.allOf(GraphKind.class), surroundings, terminal)
                    .map(graph -> new GraphDiagram(graph, List.of()).diagram());
        }
        if (!TaskLibrary.reads(ResourceFile.onDisk(file)) || Files.isDirectory(file)) {
            throw new CannotRunException(file + " has no diagram; .acp, .sig, .afm and .tasks files have");
        }
        return new TaskFiles(terminal)
                .read(List.of(file), surroundings).stream().findFirst().map(read -> {
                    TaskDocument document = read.document();
                    if (document.plan().getTasks().isEmpty()) {
                        throw new CannotRunException(file + " has no diagram, because it holds no tasks");
                    }
                    return new TaskDiagram(document).diagram(TaskRules.check(document));
                });
    }
}
