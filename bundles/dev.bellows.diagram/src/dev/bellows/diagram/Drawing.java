package dev.bellows.diagram;

import dev.bellows.api.files.Graph;
import dev.bellows.api.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A diagram of ours on its way through the plug-in API, which by itself knows only boxes and arrows. */
public record Drawing(Diagram diagram) implements Graph {
    private static final String ENTRANCE = "in";

    /** What a graph looks like, with the marks that each box gets. */
    public static Diagram of(Graph graph, Function<Graph.Box, List<Diagram.Mark>> marks) {
        if (graph instanceof Drawing drawing) {
            return drawing.diagram();
        }
        Map<String, List<Diagram.Port>> exits = new HashMap<>();
        Set<String> entered = new HashSet<>();
        List<Diagram.Wire> wires = new ArrayList<>();
        for (Graph.Arrow arrow : graph.arrows()) {
            List<Diagram.Port> ports = exits.computeIfAbsent(arrow.from(), _ -> new ArrayList<>());
            String port = Integer.toString(ports.size());
            ports.add(new Diagram.Port(port, arrow.label(), Diagram.PortStyle.STREAM));
            entered.add(arrow.to());
            wires.add(new Diagram.Wire(new Diagram.End(arrow.from(), port), new Diagram.End(arrow.to(), ENTRANCE)));
        }
        Map<String, Diagram.Node> nodes = new LinkedHashMap<>();
        for (Graph.Box box : graph.boxes()) {
            List<Diagram.Port> entrances = entered.contains(box.id())
                    ? List.of(new Diagram.Port(ENTRANCE, "", Diagram.PortStyle.STREAM))
                    : List.of();
            nodes.putIfAbsent(
                    box.id(),
                    new Diagram.Node(
                            box.id(),
                            box.title(),
                            new Diagram.Kind(box.kind(), Colour.of(box.colour() & 0xFFFFFF), true, false),
                            Optional.empty(),
                            new Diagram.Ports(entrances, exits.getOrDefault(box.id(), List.of()), 0),
                            box.details(),
                            "",
                            marks.apply(box)));
        }
        return new Diagram(List.copyOf(nodes.values()), wires, List.of());
    }

    @Override
    public List<Graph.Box> boxes() {
        return diagram.nodes().stream()
                .map(node -> new Graph.Box(
                        node.id(),
                        node.title(),
                        node.kind().title(),
                        node.kind().colour().rgb(),
                        node.details(),
                        Span.START))
                .toList();
    }

    @Override
    public List<Graph.Arrow> arrows() {
        return diagram.wires().stream()
                .map(wire -> new Graph.Arrow(wire.from().node(), wire.to().node(), ""))
                .toList();
    }
}
