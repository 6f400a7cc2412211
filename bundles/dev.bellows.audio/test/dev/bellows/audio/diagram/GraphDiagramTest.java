package dev.bellows.audio.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.core.text.SourceText;
import dev.bellows.diagram.layout.LayeredLayout;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class GraphDiagramTest {
    @Test
    void everyRealGraphShowsAllNodesAndWiresUncoveredAndCanBeArranged() throws IOException {
        List<Path> files = TestFiles.below(TestFiles.sample("audio"), ".acp", ".sig", ".afm");
        assertTrue(files.size() > 30);
        for (Path file : files) {
            AudioGraph graph = AudioLibrary.empty().read(file);
            GraphDiagram diagram = new GraphDiagram(graph, List.of());
            Scene scene = Scene.of(diagram.diagram());
            assertEquals(graph.nodes().size(), scene.nodes().size(), file.toString());
            assertEquals(diagram.diagram().wires().size(), scene.wires().size(), file.toString());
            for (NodeShape one : scene.nodes()) {
                scene.nodes()
                        .forEach(other -> assertFalse(
                                one != other && one.extent().overlaps(other.extent()), file + " " + one.id()));
            }
            Set<String> ids = scene.nodes().stream().map(NodeShape::id).collect(Collectors.toSet());
            assertEquals(ids, LayeredLayout.arrange(scene, ids, () -> false).keySet(), file.toString());
        }
    }

    @Test
    void twoNodesWithOneIdBothShow() {
        String sound = "SoundClass {\n id 1033\n tl 1e300 0\n }\n";
        AudioGraph graph = AudioLibrary.empty()
                .parse(Path.of("a.acp"), SourceText.of("AudioClass {\n sounds {\n" + sound + sound + "}\n}"));
        Scene scene = Scene.of(new GraphDiagram(graph, List.of()).diagram());
        assertEquals(2, scene.nodes().stream().map(NodeShape::id).distinct().count());
    }
}
