package dev.bellows.cli.audio;

import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.cli.check.ProjectMixin;
import dev.bellows.cli.graph.GraphFile;
import dev.bellows.cli.terminal.Terminal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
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
        return GraphFile.read(file, Set.of(GraphKind.PROJECT), surroundings, terminal);
    }
}
