package dev.bellows.audio.rules;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.NodePorts;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.util.Set;

/** A link from a node that does not exist, or at a port that its node does not have. */
final class DanglingLink implements GraphRule {
    /** The classes whose ports the files spell out. Other classes may have ports that we do not know of. */
    private static final Set<String> LISTED_PORTS = Set.of(
            Classes.SIGNAL,
            Classes.MIXER,
            Classes.CONSTANTS,
            Classes.SELECTOR,
            Classes.SWITCH,
            Classes.PLAYLIST,
            Classes.FILTER_CHAIN);

    @Override
    public void check(AudioGraph graph, Findings findings) {
        for (Link link : graph.links()) {
            Node source = link.getSource();
            Node target = link.getTarget();
            if (source == null) {
                findings.error(
                        link,
                        "dangling-link",
                        findings.named(target) + " has a link from node " + link.getSourceId()
                                + ", which does not exist");
            } else {
                checkEnd(
                        graph,
                        link,
                        source,
                        findings.ports(source).output(link.getSourcePort()).orElseThrow(),
                        findings);
                checkEnd(
                        graph,
                        link,
                        target,
                        findings.ports(target).input(link.getTargetPort()).orElseThrow(),
                        findings);
            }
        }
    }

    private static void checkEnd(AudioGraph graph, Link link, Node node, Port port, Findings findings) {
        NodePorts ports = findings.ports(node);
        if (ports.isComplete()
                && !ports.isDeclared(port)
                && (port.output()
                        || LISTED_PORTS.contains(node.getClassName())
                        || isBeyondAnyPort(port)
                        || graph.kind() == GraphKind.SIGNAL)) {
            String file = graph.referenced(node)
                    .map(inner -> " in " + inner.file().getFileName())
                    .orElse("");
            findings.warning(
                    link,
                    "unknown-port",
                    findings.named(node) + " has no " + (port.output() ? "output " : "input ") + port.id() + file
                            + ", so this link leads nowhere");
        }
    }

    /** The numbered ports of a class are bits of a 32-bit mask. */
    private static boolean isBeyondAnyPort(Port port) {
        return port.id() < 0 || port.id() >= Integer.SIZE;
    }
}
