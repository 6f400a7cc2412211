package dev.bellows.diagram.ui;

import dev.bellows.diagram.Diagram.Wire;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.diagram.scene.WireShape;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.Set;
import java.util.stream.Collectors;

/** The selected parts of a diagram. Nodes are in the order in which they were selected. */
public record Selection(SequencedSet<String> nodes, Set<String> groups, Set<Wire> wires) {
    public static final Selection NONE = ofNodes(Set.of());

    public static Selection ofNodes(Collection<String> nodes) {
        return new Selection(Collections.unmodifiableSequencedSet(new LinkedHashSet<>(nodes)), Set.of(), Set.of());
    }

    public static Selection ofGroup(String group) {
        return new Selection(NONE.nodes, Set.of(group), Set.of());
    }

    public static Selection ofWire(Wire wire) {
        return new Selection(NONE.nodes, Set.of(), Set.of(wire));
    }

    public boolean isEmpty() {
        return nodes.isEmpty() && groups.isEmpty() && wires.isEmpty();
    }

    /** The node that was selected last. */
    public Optional<String> leadNode() {
        return nodes.isEmpty() ? Optional.empty() : Optional.of(nodes.getLast());
    }

    /** The selected nodes and the members of the selected groups. */
    public Set<String> nodesWithMembers(Scene scene) {
        Set<String> all = new LinkedHashSet<>(nodes);
        groups.forEach(id ->
                scene.group(id).ifPresent(shape -> all.addAll(shape.group().members())));
        all.removeIf(id -> scene.node(id).isEmpty());
        return all;
    }

    boolean includes(Selection other) {
        return nodes.containsAll(other.nodes) && groups.containsAll(other.groups) && wires.containsAll(other.wires);
    }

    Selection with(Selection other) {
        return new Selection(union(nodes, other.nodes), union(groups, other.groups), union(wires, other.wires));
    }

    Selection without(Selection other) {
        return new Selection(less(nodes, other.nodes), less(groups, other.groups), less(wires, other.wires));
    }

    /** What is left of this selection in a scene. */
    Selection within(Scene scene) {
        SequencedSet<String> keptNodes = new LinkedHashSet<>(nodes);
        keptNodes.removeIf(id -> scene.node(id).isEmpty());
        return new Selection(
                keptNodes,
                groups.stream().filter(id -> scene.group(id).isPresent()).collect(Collectors.toSet()),
                scene.wires().stream()
                        .map(WireShape::wire)
                        .filter(wires::contains)
                        .collect(Collectors.toSet()));
    }

    private static <T> SequencedSet<T> union(Set<T> first, Set<T> last) {
        SequencedSet<T> all = less(first, last);
        all.addAll(last);
        return all;
    }

    private static <T> SequencedSet<T> less(Set<T> all, Set<T> removed) {
        SequencedSet<T> rest = new LinkedHashSet<>(all);
        rest.removeAll(removed);
        return rest;
    }
}
