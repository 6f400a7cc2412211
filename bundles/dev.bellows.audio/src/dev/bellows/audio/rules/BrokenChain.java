package dev.bellows.audio.rules;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.FlowOrder;
import dev.bellows.audio.graph.SoundEvent;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.model.graph.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A Sound that nothing feeds, and a source that reaches no Sound. */
final class BrokenChain implements GraphRule {
    @Override
    public void check(AudioGraph graph, Findings findings) {
        Values root = graph.values(graph.model());
        if (root.isWritten("acp_ins") || root.isWritten("acp_outs")) {
            // The project that embeds this one supplies the rest of its chains.
            return;
        }
        Set<Node> used = new HashSet<>();
        List<SoundEvent> events = graph.events();
        for (SoundEvent event : events) {
            Set<Node> chain = event.chain();
            used.addAll(chain);
            boolean dangles = chain.stream()
                    .flatMap(node -> node.getIncoming().stream())
                    .anyMatch(link -> link.getSource() == null);
            boolean leadsSlaves = event.sound().getOutgoing().stream().anyMatch(link -> !FlowOrder.carriesFlow(link));
            if (!event.hasSource() && !dangles && !leadsSlaves) {
                findings.warning(
                        event.sound(),
                        "sound-without-source",
                        findings.named(event.sound()) + " is silent: no Bank, Generator or Stream leads to it");
            }
        }
        used.addAll(new FlowOrder(graph.nodes().stream()
                        .filter(node -> !graph.type(node).isKnown()
                                || node.getClassName().equals(Classes.PROJECT))
                        .toList())
                .nodes());
        for (Node node : graph.nodes()) {
            if (SoundEvent.isSource(node) && !used.contains(node)) {
                // Spare sources beside working events are how people keep alternatives at hand.
                Severity severity = events.isEmpty() ? Severity.WARNING : Severity.INFO;
                findings.add(
                        severity,
                        node,
                        "source-without-sound",
                        findings.named(node) + " is never played: it leads to no Sound");
            }
        }
    }
}
