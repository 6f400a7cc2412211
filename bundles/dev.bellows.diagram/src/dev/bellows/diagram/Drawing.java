package dev.bellows.diagram;

import dev.bellows.api.files.Graph;
import dev.bellows.api.text.Span;
import java.util.List;

/** A diagram of ours on its way through the plug-in API, which by itself knows only boxes and arrows. */
public record Drawing(Diagram diagram) implements Graph {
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
