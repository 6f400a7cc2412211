package dev.bellows.audio.graph;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.PluginClass;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A Sound node, and everything that goes into it. */
public record SoundEvent(AudioGraph graph, Node sound) {
    private static final Set<String> SOURCES = Set.of(Classes.BANK, Classes.GENERATOR, Classes.STREAM);

    /** The name that scripts use; empty when the Sound has none, or has it from an absent preset. */
    public String name() {
        return graph.values(sound).name();
    }

    /** The Sound and every node that feeds it, nearest first. A master's own chain is no part of it. */
    public Set<Node> chain() {
        return feeding(List.of(sound));
    }

    private static Set<Node> feeding(Collection<Node> ends) {
        Set<Node> found = new LinkedHashSet<>(ends);
        Deque<Node> open = new ArrayDeque<>(ends);
        while (!open.isEmpty()) {
            for (Link link : open.removeFirst().getIncoming()) {
                Node source = link.getSource();
                if (source != null && !source.getClassName().equals(Classes.SOUND) && found.add(source)) {
                    open.add(source);
                }
            }
        }
        return found;
    }

    public static boolean isSource(Node node) {
        return SOURCES.contains(node.getClassName())
                || PluginClass.named(node.getClassName())
                        .filter(PluginClass::isSource)
                        .isPresent();
    }

    /** Whether something in the chain makes sound, or is unknown and might. */
    public boolean hasSource() {
        return chain().stream()
                .anyMatch(node -> isSource(node)
                        || node.getClassName().equals(Classes.PROJECT)
                        || !graph.type(node).isKnown());
    }

    /** What the chain, its sends and its mixer refer to and lack: each file once, samples first. */
    public List<StandIn> lacks() {
        Set<Node> sends = new LinkedHashSet<>(after(sound));
        sends.removeIf(node -> node.getClassName().equals(Classes.SOUND));
        Set<Node> mixers = new LinkedHashSet<>();
        Stream.concat(Stream.of(sound), sends.stream())
                .flatMap(node -> after(node).stream())
                .filter(node -> node.getClassName().equals(Classes.MIXER))
                .forEach(mixers::add);
        sends.removeAll(mixers);
        Map<String, StandIn> byName = new LinkedHashMap<>();
        for (Set<Node> nodes : List.of(chain(), feeding(sends), mixers)) {
            for (Node node : nodes) {
                graph.standIns(node).forEach(standIn -> byName.putIfAbsent(standIn.name(), standIn));
                if (node.getClassName().equals(Classes.SIGNAL)) {
                    insideSignal(node).forEach(standIn -> byName.putIfAbsent(standIn.name(), standIn));
                }
            }
        }
        return byName.values().stream()
                .sorted(Comparator.comparing(StandIn::kind))
                .toList();
    }

    private Stream<StandIn> insideSignal(Node node) {
        return graph.referenced(node).stream()
                .flatMap(signal -> signal.nodes().stream().flatMap(inner -> signal.standIns(inner).stream()))
                .map(inner -> new StandIn(inner.kind(), inner.reference(), node, node, inner.broken()));
    }

    private static List<Node> after(Node node) {
        return node.getOutgoing().stream()
                .map(Link::getTarget)
                .filter(Objects::nonNull)
                .toList();
    }
}
