package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.model.graph.Group;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Where the things that a graph file stores twice disagree, worked out without the editor's own code. */
final class Inconsistencies {
    private Inconsistencies() {}

    static Set<String> of(AudioGraph graph) {
        Set<String> found = new TreeSet<>();
        Set<Integer> ids = new HashSet<>();
        for (Node node : graph.nodes()) {
            Consumer<String> report = what -> found.add(node.getId() + " " + what);
            int code = graph.type(node).code();
            if (!ids.add(node.getId()) || code != 0 && node.getId() % 1024 != code) {
                report.accept("id");
            }
            if (node.getIncoming().stream().anyMatch(link -> link.getSource() == null)) {
                report.accept("dangling link");
            }
            if (graph.kind() == GraphKind.SIGNAL) {
                checkChildren(graph, node, report);
            } else {
                checkMask(graph, node, report);
                checkRouting(graph, node, report);
            }
        }
        for (Group group : graph.model().getGroups()) {
            if (!ids.add(group.getId())) {
                found.add(group.getId() + " group id");
            }
            group.getMemberIds().stream()
                    .filter(id -> graph.node(id).isEmpty())
                    .forEach(id -> found.add(id + " stale member"));
        }
        return found;
    }

    private static void checkChildren(AudioGraph graph, Node node, Consumer<String> report) {
        Set<String> consumers = node.getOutgoing().stream()
                .map(link -> "" + link.getTarget().getId())
                .collect(Collectors.toSet());
        if (!consumers.equals(Set.copyOf(graph.values(node).texts("children")))) {
            report.accept("children");
        }
    }

    private static void checkMask(AudioGraph graph, Node node, Consumer<String> report) {
        Values values = graph.values(node);
        if (Values.attribute(node, "pi").filter(mask -> !mask.isAppends()).isEmpty()) {
            return;
        }
        double[] words = values.numbers("pi");
        for (Link link : node.getIncoming()) {
            int bit = node.getClassName().equals(Classes.MIXER)
                    ? values.texts("inputs")
                            .indexOf(graph.ports(node)
                                    .input(link.getTargetPort())
                                    .orElseThrow()
                                    .name())
                    : link.getTargetPort() < 32 ? link.getTargetPort() : -1;
            if (bit >= 0 && (bit / 32 >= words.length || ((long) words[bit / 32] >> bit % 32 & 1) == 0)) {
                report.accept("mask " + link.getTargetPort());
            }
        }
    }

    private static void checkRouting(AudioGraph graph, Node node, Consumer<String> report) {
        Values values = graph.values(node);
        List<Link> routes = node.getOutgoing().stream()
                .filter(link -> link.getTarget().getClassName().equals(Classes.MIXER))
                .toList();
        Set<String> linked = routes.stream()
                .map(link -> link.getTarget().getId() + ":" + link.getTargetPort())
                .collect(Collectors.toSet());
        Set<String> stored = switch (node.getClassName()) {
            case Classes.SOUND ->
                Values.attribute(node, "outState").isPresent()
                        ? Set.of(values.text("outState") + ":" + values.text("outStatePort"))
                        : Set.of();
            case Classes.AUX_OUT ->
                values.isWritten("OSPort")
                        ? Set.of((routes.isEmpty()
                                        ? 0
                                        : routes.getFirst().getTarget().getId()) + ":" + values.text("OSPort"))
                        : Set.of();
            case Classes.AUX_SELECTOR ->
                node.getMirrors().stream()
                        .map(link -> link.getSourceId() + ":" + link.getSourcePort())
                        .collect(Collectors.toSet());
            default -> linked;
        };
        if (!stored.equals(linked)) {
            report.accept("routing");
        }
    }
}
