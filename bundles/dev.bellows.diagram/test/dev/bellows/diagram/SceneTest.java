package dev.bellows.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.diagram.Diagram.End;
import dev.bellows.diagram.Diagram.Group;
import dev.bellows.diagram.Diagram.Kind;
import dev.bellows.diagram.Diagram.Node;
import dev.bellows.diagram.Diagram.Port;
import dev.bellows.diagram.Diagram.PortStyle;
import dev.bellows.diagram.Diagram.Ports;
import dev.bellows.diagram.Diagram.Wire;
import dev.bellows.diagram.layout.LayeredLayout;
import dev.bellows.diagram.paint.Svg;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.diagram.scene.Hit;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.diagram.scene.TextStyle;
import dev.bellows.diagram.scene.Viewport;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SceneTest {
    private static final Kind KIND = new Kind("Sound", Colour.of(0x336699), false, true);
    private static final Ports PORTS = new Ports(
            List.of(new Port("in", "In", PortStyle.STREAM)), List.of(new Port("out", "Out", PortStyle.STREAM)), 0);

    private static Node node(String id, String title, double x, double y) {
        return new Node(id, title, KIND, Optional.of(new Point(x, y)), PORTS, List.of(), "", List.of());
    }

    private static Wire wire(String from, String to) {
        return new Wire(new End(from, "out"), new End(to, "in"));
    }

    private static Scene chain() {
        return Scene.of(new Diagram(
                List.of(node("c", "C", 0, 0), node("b", "B", 400, 200), node("a", "A", 800, 0)),
                List.of(wire("a", "b"), wire("b", "c"), wire("a", "gone")),
                List.of(new Group("g", "Pair", Colour.of(0), List.of("a", "b", "stale")))));
    }

    @Test
    void nodesWithRoomStayWhereTheyWereSaved() {
        assertEquals(new Point(400, 200), chain().node("b").orElseThrow().box().corner());
        assertEquals(new Point(800, 0), chain().node("a").orElseThrow().box().corner());
        assertEquals(2, chain().wires().size());
    }

    @Test
    void aSmallSceneOpensWholeAndALargeOneWhereItIsCrowded() {
        assertTrue(Viewport.opening(chain(), 800, 500).visible(800, 500).contains(chain().bounds()));
        Scene large = Scene.of(new Diagram(
                List.of(node("low", "L", 0, 9000), node("right", "R", 5000, 0), node("next", "N", 5000, 200)),
                List.of(),
                List.of()));
        Viewport view = Viewport.opening(large, 800, 500);
        assertEquals(0.7, view.zoom());
        assertTrue(view.visible(800, 500)
                .contains(large.node("right").orElseThrow().box()));
    }

    @Property(seed = "7", tries = 40)
    void noNodeCoversAnother(@ForAll long seed) {
        Random random = new Random(seed);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            nodes.add(node("n" + i, "Name_".repeat(random.nextInt(12)), random.nextInt(900), random.nextInt(500)));
        }
        List<NodeShape> shapes =
                Scene.of(new Diagram(nodes, List.of(), List.of())).nodes();
        for (NodeShape one : shapes) {
            assertEquals(one.node().position().orElseThrow().x(), one.box().x());
            shapes.forEach(other -> assertFalse(one != other && one.box().overlaps(other.box())));
        }
    }

    @Property(seed = "7")
    void wrappingKeepsEveryLetterWithinTheWidth(@ForAll String text) {
        List<String> lines = TextStyle.TITLE.wrap(text, 80);
        lines.forEach(line -> assertTrue(TextStyle.TITLE.width(line) <= 80.001, line));
        assertEquals(text.replaceAll("\\P{L}", ""), String.join("", lines).replaceAll("\\P{L}", ""));
    }

    @Test
    void findsWhatLiesUnderAPoint() {
        Scene scene = chain();
        NodeShape b = scene.node("b").orElseThrow();
        assertEquals(new Hit.OnPort(b, true, 0), scene.hit(b.anchor(true, 0), 4));
        assertEquals(new Hit.OnButton(b), scene.hit(b.playButton().centre(), 4));
        assertEquals(new Hit.OnNode(b), scene.hit(b.box().centre(), 4));
        assertEquals(
                new Hit.OnWire(scene.wires().getFirst()),
                scene.hit(scene.wires().getFirst().curve().at(0.5), 4));
        assertInstanceOf(
                Hit.OnGroup.class, scene.hit(scene.groups().getFirst().band().centre(), 4));
        assertEquals(new Hit.Nothing(), scene.hit(new Point(-500, -500), 4));
    }

    @Test
    void layoutFollowsTheWiresAndCanBeCancelled() {
        Set<String> all = Set.of("a", "b", "c");
        Map<String, Point> corners = LayeredLayout.arrange(chain(), all, () -> false);
        assertTrue(corners.get("a").x() + 120 < corners.get("b").x());
        assertTrue(corners.get("b").x() + 120 < corners.get("c").x());
        assertThrows(CancellationException.class, () -> LayeredLayout.arrange(chain(), all, () -> true));
    }

    @Test
    void zoomingKeepsThePointUnderThePointer() {
        Viewport view = new Viewport(new Point(10, 20), 0.5);
        Point pointer = new Point(300, 200);
        assertEquals(view.toCanvas(pointer), view.zoomed(2, pointer).toCanvas(pointer));
    }

    @Property(seed = "7", tries = 60)
    void anyNameGivesWellFormedSvg(@ForAll String name) throws Exception {
        Diagram diagram = new Diagram(List.of(node("a", "<b>&\"]]>\n" + name, 0, 0)), List.of(), List.of());
        byte[] svg = Svg.of(Scene.of(diagram), Theme.DARK).getBytes(StandardCharsets.UTF_8);
        var document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(svg));
        assertEquals("<b>&\"]]>", document.getElementsByTagName("text").item(1).getTextContent());
    }
}
