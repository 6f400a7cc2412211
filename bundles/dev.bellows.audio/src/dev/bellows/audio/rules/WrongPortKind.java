package dev.bellows.audio.rules;

import dev.bellows.audio.catalogue.Evidence;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.catalogue.PortKind;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.Wiring;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;

/** A link between ports that carry different things. Where we only assume what a port is, it is a warning. */
final class WrongPortKind implements GraphRule {
    @Override
    public void check(AudioGraph graph, Findings findings) {
        for (Link link : graph.links()) {
            Node source = link.getSource();
            Node target = link.getTarget();
            if (source == null) {
                continue;
            }
            Port from = findings.ports(source).output(link.getSourcePort()).orElseThrow();
            Port to = findings.ports(target).input(link.getTargetPort()).orElseThrow();
            if (findings.ports(source).isDeclared(from)
                    && findings.ports(target).isDeclared(to)) {
                boolean certain = from.evidence() != Evidence.ASSUMED && to.evidence() != Evidence.ASSUMED;
                String rule = Wiring.isStreamIntoChoice(source, target) && to.kind() == PortKind.AUDIO
                        ? "stream-into-selector"
                        : "wrong-port-kind";
                Wiring.mismatch(graph, source, from, target, to)
                        .ifPresent(reason ->
                                findings.add(certain ? Severity.ERROR : Severity.WARNING, link, rule, reason));
            }
        }
    }
}
