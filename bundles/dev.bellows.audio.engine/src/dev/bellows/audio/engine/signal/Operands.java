package dev.bellows.audio.engine.signal;

import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.util.List;
import java.util.Map;

/** Tells the operation of one node, as it is compiled, in which slots its inputs and attributes are. */
final class Operands {
    private final AudioGraph graph;
    private final Node node;
    private final Map<Node, Integer> slotOfNode;
    private final List<Double> slots;

    Operands(AudioGraph graph, Node node, Map<Node, Integer> slotOfNode, List<Double> slots) {
        this.graph = graph;
        this.node = node;
        this.slotOfNode = slotOfNode;
        this.slots = slots;
    }

    Values values() {
        return graph.values(node);
    }

    /** The slots of all links into the main input; with none, a slot that holds 0. */
    int[] inputs() {
        int[] wired = wired(Port.VALUE);
        return wired.length > 0 ? wired : new int[] {constant(0)};
    }

    int input() {
        return inputs()[0];
    }

    /** The slot of the link that replaces an attribute, or else one that holds the attribute. */
    int slot(String key) {
        int[] wired = wired(graph.type(node).attribute(key).orElseThrow().port());
        return wired.length > 0 ? wired[0] : constant(values().number(key));
    }

    private int[] wired(int port) {
        return graph.links(node, port).stream()
                .map(Link::getSource)
                .mapToInt(slotOfNode::get)
                .toArray();
    }

    private int constant(double value) {
        slots.add(value);
        return slots.size() - 1;
    }
}
