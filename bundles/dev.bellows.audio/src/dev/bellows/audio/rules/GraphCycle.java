package dev.bellows.audio.rules;

import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.FlowOrder;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;

/** A node that feeds itself. Two sounds that start or stop each other are no cycle. */
final class GraphCycle implements GraphRule {
    @Override
    public void check(AudioGraph graph, Findings findings) {
        for (Link link : new FlowOrder(graph.nodes()).backLinks()) {
            Node source = link.getSource();
            Node target = link.getTarget();

            String way = source.equals(target)
                    ? " feeds itself"
                    : " feeds " + findings.named(target) + ", which leads back to it";
            findings.error(link, "graph-cycle", findings.named(source) + way + "; remove one link of the cycle");
        }
    }
}
