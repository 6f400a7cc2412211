package dev.bellows.audio.rules;

import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.model.graph.Node;
import java.util.HashMap;
import java.util.Map;

/** Two nodes with one id, as a merge of two branches leaves them. A link cannot say which it means. */
final class DuplicateNodeId implements GraphRule {
    @Override
    public void check(AudioGraph graph, Findings findings) {
        Map<Integer, Node> seen = new HashMap<>();
        for (Node node : graph.nodes()) {
            Node first = seen.putIfAbsent(node.getId(), node);
            if (node.getId() < 0) {
                findings.error(
                        node, InvalidValue.RULE, "the id of " + findings.named(node) + " has to be a whole number");
            } else if (first != null) {
                findings.error(
                        node,
                        "duplicate-node-id",
                        findings.named(node) + " has the id " + node.getId() + ", which " + findings.named(first)
                                + " has too");
            }
        }
    }
}
