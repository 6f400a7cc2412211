package dev.bellows.audio.rules;

import dev.bellows.audio.catalogue.Origin;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.NodePorts;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.model.graph.Element;
import dev.bellows.model.graph.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** Collects what the rules find in one graph. */
final class Findings {
    private final AudioGraph graph;
    private final List<Finding> found = new ArrayList<>();
    private final Map<Node, NodePorts> ports = new HashMap<>();

    Findings(AudioGraph graph) {
        this.graph = graph;
    }

    List<Finding> all() {
        return found;
    }

    NodePorts ports(Node node) {
        return ports.computeIfAbsent(node, graph::ports);
    }

    /** A node's title in quotes. */
    String named(Node node) {
        return "'" + graph.title(node) + "'";
    }

    void error(Element place, String rule, String message) {
        add(Severity.ERROR, place, rule, message);
    }

    void warning(Element place, String rule, String message) {
        add(Severity.WARNING, place, rule, message);
    }

    void add(Severity severity, Element place, String rule, String message) {
        EObject owner = place;
        while (owner != null && !(owner instanceof Node)) {
            owner = owner.eContainer();
        }
        Optional<Node> node = owner instanceof Node holder ? Optional.of(holder) : Optional.empty();
        found.add(new Finding(
                node, new Problem(severity, rule, message, Math.max(place.getOffset(), 0), place.getLength())));
    }

    /** Where a value is written, if that is in this file; otherwise the node. */
    static Element placeOf(Values values, String key, Node node) {
        return values.origin(key) == Origin.OWN ? values.written(key).orElseThrow() : node;
    }
}
