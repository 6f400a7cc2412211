package dev.bellows.audio.engine.compile;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.engine.plan.Lack;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.NodePorts;
import dev.bellows.audio.graph.StandIn;
import dev.bellows.audio.graph.WrittenValue;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.util.stream.Stream;

/** Names what a played node refers to in vain, and what it has that Bellows does not know. */
final class Shortcomings {
    private static final String UNKNOWN = "is unknown to Bellows and is not played";

    private Shortcomings() {}

    static void note(Site site) {
        AudioGraph graph = site.graph();
        Node node = site.node();
        for (StandIn absent : graph.standIns(node)) {
            // A bank names its own samples, which a Replacer may have changed.
            if (absent.kind() != StandIn.Kind.SAMPLE) {
                note(site, absent);
            }
        }
        graph.unknownClasses(node)
                .forEach(item -> site.lacks(Lack.Kind.OTHER, "class " + item.getClassName(), UNKNOWN));
        Stream.concat(Stream.of(node), site.values().object("DSPObject").map(Values::item).stream())
                .flatMap(item -> graph.unknownKeys(item).stream())
                .forEach(attribute -> site.lacks(Lack.Kind.OTHER, "key '" + attribute.getKey() + "'", UNKNOWN));
        for (WrittenValue value : WrittenValue.allOf(graph, node)) {
            value.objection()
                    .ifPresent(why -> site.lacks(
                            Lack.Kind.OTHER,
                            "key '" + value.type().key() + "'",
                            why + ", so it is not played as written"));
        }
        if (site.is(Classes.MIXER)) {
            return;
        }
        NodePorts ports = graph.ports(node);
        for (Link link : node.getIncoming()) {
            if (link.getSource() == null) {
                site.lacks(Lack.Kind.OTHER, "node " + link.getSourceId(), "is wired to it but does not exist");
            } else if (ports.isComplete()
                    && ports.input(link.getTargetPort())
                            .filter(ports::isDeclared)
                            .isEmpty()
                    && !site.isGroupPort(link.getTargetPort())) {
                site.lacks(
                        Lack.Kind.OTHER,
                        "port " + link.getTargetPort(),
                        "is not one of its ports; the wire is ignored");
            }
        }
    }

    static void note(Site site, StandIn absent) {
        site.lacks(
                Lack.Kind.valueOf(absent.kind().name()),
                absent.name(),
                (absent.broken() ? "cannot be read" : "is absent") + "; stand-in: "
                        + absent.kind().substitute());
    }
}
