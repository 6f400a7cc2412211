package dev.bellows.diagram.layout;

import dev.bellows.api.files.Graph;
import dev.bellows.diagram.Colour;
import dev.bellows.diagram.Diagram;
import dev.bellows.diagram.Diagram.End;
import dev.bellows.diagram.Diagram.Port;
import dev.bellows.diagram.Diagram.PortStyle;
import dev.bellows.diagram.Drawing;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.scene.Scene;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Makes a diagram of a plug-in's boxes and arrows, from its first box onwards. Two arrows that lead there and back
 * become one thin line with a label at each end, since a wire that runs backwards is hard to follow.
 */
public final class GraphLayout {
    private static final Port ENTRANCE = new Port("in", "", PortStyle.STREAM);

    /** Above this, the layered layout takes long and may run out of stack, so boxes go in columns by their distance. */
    private static final int MOST_ARRANGED = 500;

    private static final double COLUMN = 300;

    private final Map<String, Integer> distances = new HashMap<>();
    private final Map<String, Graph.Box> boxes = new LinkedHashMap<>();
    private final Map<String, List<Graph.Arrow>> leaving = new HashMap<>();
    private final Map<String, Set<Port>> inputs = new HashMap<>();
    private final Map<String, Set<Port>> outputs = new HashMap<>();
    private final List<Diagram.Wire> wires = new ArrayList<>();

    private GraphLayout(Graph graph) {
        graph.boxes().forEach(box -> boxes.putIfAbsent(box.id(), box));
        graph.arrows().forEach(arrow -> listAt(arrow.from()).add(arrow));
    }

    /** What a graph looks like, with the marks that each box gets. */
    public static Diagram of(Graph graph, Function<Graph.Box, List<Diagram.Mark>> marks, BooleanSupplier cancelled) {
        if (graph instanceof Drawing ours) {
            return ours.diagram();
        }
        GraphLayout layout = new GraphLayout(graph);
        layout.connectAll();
        Diagram heaped = new Diagram(
                layout.boxes.values().stream()
                        .map(box -> layout.node(box, marks.apply(box)))
                        .toList(),
                layout.wires,
                List.of());
        if (layout.boxes.size() > MOST_ARRANGED) {
            Map<String, Point> corners = new HashMap<>();
            layout.distances.forEach((id, distance) -> corners.put(id, new Point(distance * COLUMN, 0)));
            return placed(heaped, corners);
        }
        return placed(heaped, LayeredLayout.arrange(Scene.of(heaped), layout.boxes.keySet(), cancelled));
    }

    /** The diagram with some of its nodes at other corners. */
    public static Diagram placed(Diagram diagram, Map<String, Point> corners) {
        return new Diagram(
                diagram.nodes().stream()
                        .map(node -> new Diagram.Node(
                                node.id(),
                                node.title(),
                                node.kind(),
                                Optional.ofNullable(corners.get(node.id())).or(node::position),
                                node.ports(),
                                node.details(),
                                node.comment(),
                                node.marks()))
                        .toList(),
                diagram.wires(),
                diagram.groups());
    }

    private List<Graph.Arrow> listAt(String box) {
        return leaving.computeIfAbsent(box, _ -> new ArrayList<>());
    }

    /** Breadth first, so that of two arrows it is the one towards the first box that counts as the way back. */
    private void connectAll() {
        for (String start : boxes.keySet()) {
            Deque<String> open = new ArrayDeque<>(distances.putIfAbsent(start, 0) == null ? List.of(start) : List.of());
            while (!open.isEmpty()) {
                List<Graph.Arrow> arrows = listAt(open.remove());
                while (!arrows.isEmpty()) {
                    Graph.Arrow arrow = arrows.removeFirst();
                    connect(arrow);
                    if (boxes.containsKey(arrow.to())
                            && distances.putIfAbsent(arrow.to(), distances.get(arrow.from()) + 1) == null) {
                        open.add(arrow.to());
                    }
                }
            }
        }
    }

    private void connect(Graph.Arrow arrow) {
        Optional<Graph.Arrow> back = listAt(arrow.to()).stream()
                .filter(other -> other.to().equals(arrow.from())
                        && !other.to().equals(other.from())
                        && boxes.containsKey(other.from()))
                .findFirst();
        back.ifPresent(listAt(arrow.to())::remove);
        String id = Integer.toString(wires.size());
        Port entrance =
                back.map(other -> new Port(id, other.label(), PortStyle.VALUE)).orElse(ENTRANCE);
        outputs.computeIfAbsent(arrow.from(), _ -> new LinkedHashSet<>())
                .add(new Port(id, arrow.label(), entrance.style()));
        inputs.computeIfAbsent(arrow.to(), _ -> new LinkedHashSet<>()).add(entrance);
        wires.add(new Diagram.Wire(new End(arrow.from(), id), new End(arrow.to(), entrance.id())));
    }

    private Diagram.Node node(Graph.Box box, List<Diagram.Mark> marks) {
        return new Diagram.Node(
                box.id(),
                box.title(),
                new Diagram.Kind(box.kind(), Colour.of(box.colour() & 0xFFFFFF), false, false),
                Optional.empty(),
                new Diagram.Ports(
                        List.copyOf(inputs.getOrDefault(box.id(), Set.of())),
                        List.copyOf(outputs.getOrDefault(box.id(), Set.of())),
                        0),
                box.details(),
                "",
                marks);
    }
}
