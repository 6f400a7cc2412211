package dev.bellows.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.api.files.Graph;
import dev.bellows.api.text.Span;
import dev.bellows.diagram.layout.GraphLayout;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.scene.Scene;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GraphLayoutTest {
    @Test
    void aVeryLongChainIsLaidOutToo() {
        List<String> ids = IntStream.range(0, 5000).mapToObj(Integer::toString).toList();
        Graph chain = Graph.of(
                ids.stream()
                        .map(id -> new Graph.Box(id, id, "Room", 0, List.of(), Span.START))
                        .toList(),
                IntStream.range(1, ids.size())
                        .mapToObj(i -> new Graph.Arrow(ids.get(i - 1), ids.get(i), "on"))
                        .toList());
        Scene scene = Scene.of(GraphLayout.of(chain, _ -> List.of(), () -> false));
        assertTrue(scene.node("4998").orElseThrow().box().right()
                < scene.node("4999").orElseThrow().box().x());
    }

    @Test
    void arrowsThereAndBackShareALineThatLeadsAwayFromTheFirstBox() {
        Graph graph = Graph.of(
                Stream.of("start", "hall", "pit")
                        .map(id -> new Graph.Box(id, id, "Room", 0, List.of(), Span.START))
                        .toList(),
                List.of(
                        new Graph.Arrow("hall", "start", "south"),
                        new Graph.Arrow("hall", "pit", "down"),
                        new Graph.Arrow("hall", "hall", "round"),
                        new Graph.Arrow("pit", "nowhere", "on"),
                        new Graph.Arrow("start", "hall", "north")));
        Scene scene = Scene.of(GraphLayout.of(graph, _ -> List.of(), () -> false));

        assertEquals(
                List.of("start>hall", "hall>pit", "hall>hall"),
                scene.wires().stream()
                        .map(shape -> shape.wire().from().node() + ">"
                                + shape.wire().to().node())
                        .toList());
        NodeShape hall = scene.node("hall").orElseThrow();
        assertEquals("south", hall.ports(false).getFirst().label());
        assertEquals(
                "on", scene.node("pit").orElseThrow().ports(true).getFirst().label());
        assertTrue(scene.node("start").orElseThrow().box().right() < hall.box().x());
    }
}
