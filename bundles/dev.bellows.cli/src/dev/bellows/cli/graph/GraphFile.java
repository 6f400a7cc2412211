package dev.bellows.cli.graph;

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
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the graph that a command is given. */
public final class GraphFile {
    private GraphFile() {}

    /** Empty after its faults have been printed. */
    public static Optional<AudioGraph> read(
            Path file, Set<GraphKind> kinds, ProjectMixin surroundings, Terminal terminal) {
        if (GraphKind.ofFileName(file.toString()).filter(kinds::contains).isEmpty()) {
            throw new CannotRunException(file + " is no "
                    + kinds.stream().map(kind -> "." + kind.extension()).collect(Collectors.joining(" or ")) + " file");
        }
        AudioGraph graph;
        try {
            graph = AudioLibrary.open(surroundings.open(file), file);
        } catch (ProjectException refusal) {
            throw new CannotRunException(refusal.getMessage());
        } catch (UnreadableFileException unreadable) {
            throw new CannotRunException(file + ": " + unreadable.getMessage());
        }
        DiagnosticPrinter printer = new DiagnosticPrinter(terminal, terminal.out());
        graph.faults().forEach(fault -> printer.print(graph.document().source().locate(file, fault)));
        return graph.faults().isEmpty() ? Optional.of(graph) : Optional.empty();
    }
}
