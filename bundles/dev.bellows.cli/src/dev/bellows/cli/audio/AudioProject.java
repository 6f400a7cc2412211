package dev.bellows.cli.audio;

import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.DiagnosticPrinter;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.resource.project.ProjectException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The file that an audio command is given, and where the files that it refers to are. */
final class AudioProject {
    @Parameters(index = "0", paramLabel = "FILE", description = "An .acp file.")
    Path file = Path.of("");

    @Mixin
    ProjectMixin surroundings = new ProjectMixin();

    /** The project; empty after its syntax errors have been printed. */
    Optional<AudioGraph> read(Terminal terminal) {
        AudioGraph graph;
        try {
            graph = AudioLibrary.open(surroundings.open(file), file);
        } catch (ProjectException refusal) {
            throw new CannotRunException(refusal.getMessage());
        } catch (UnreadableFileException unreadable) {
            throw new CannotRunException(file + ": " + unreadable.getMessage());
        }
        if (graph.kind() != GraphKind.PROJECT) {
            throw new CannotRunException(file + " has no sound events; an .acp file has");
        }
        DiagnosticPrinter printer = new DiagnosticPrinter(terminal, terminal.out());
        graph.faults().forEach(fault -> printer.print(graph.document().source().locate(file, fault)));
        return graph.faults().isEmpty() ? Optional.of(graph) : Optional.empty();
    }
}
