package dev.bellows.cli.diagram;

import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.diagram.GraphDiagram;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.DiagnosticPrinter;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.FileFailure;
import dev.bellows.core.io.SafeSave;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.diagram.paint.Svg;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.diagram.scene.Scene;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bellows diagram}. */
@Command(name = "diagram", description = "Draws an audio project, signal graph or mixer as SVG.")
public final class DiagramCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "An .acp, .sig or .afm file.")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.svg",
            description = "The picture to write.")
    Path output = Path.of("");

    @Option(names = "--theme", paramLabel = "light|dark", description = "The colours; light unless given.")
    Theme theme = Theme.LIGHT;

    public DiagramCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        AudioGraph graph = read();
        if (!graph.faults().isEmpty()) {
            DiagnosticPrinter printer = new DiagnosticPrinter(terminal, terminal.out());
            for (Problem fault : graph.faults()) {
                printer.print(graph.document().source().locate(file, fault));
            }
            return ExitStatus.FAULTS;
        }
        Scene scene = Scene.of(new GraphDiagram(graph, List.of()).diagram());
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

    private AudioGraph read() {
        if (GraphKind.ofFileName(file.toString()).isEmpty()) {
            throw new CannotRunException(file + " has no diagram; .acp, .sig and .afm files have");
        }
        try {
            return AudioLibrary.empty().read(file);
        } catch (UnreadableFileException e) {
            throw new CannotRunException(file + ": " + e.getMessage());
        }
    }
}
