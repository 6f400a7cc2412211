package dev.bellows.diagram.scene;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Diagram;
import dev.bellows.diagram.Diagram.Group;
import dev.bellows.diagram.Diagram.Wire;
import dev.bellows.diagram.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A diagram with every part at its place. Immutable. */
public final class Scene {
    public static final Scene EMPTY = of(Diagram.EMPTY);

    private static final double PORT_REACH = 8;

    private final Diagram diagram;
    private final Map<String, NodeShape> byId = new LinkedHashMap<>();
    private final List<NodeShape> nodes;
    private final List<WireShape> wires = new ArrayList<>();
    private final List<GroupShape> groups = new ArrayList<>();

    private Scene(Diagram diagram, List<NodeShape> nodes) {
        this.diagram = diagram;
        this.nodes = List.copyOf(nodes);
        nodes.forEach(node -> byId.putIfAbsent(node.id(), node));
        for (Wire wire : diagram.wires()) {
            wireShape(wire, Set.of(), Point.ZERO).ifPresent(wires::add);
        }
        for (Group group : diagram.groups()) {
            group.members().stream()
                    .map(byId::get)
                    .filter(Objects::nonNull)
                    .map(NodeShape::extent)
                    .reduce(Box::union)
                    .ifPresent(members -> groups.add(GroupShape.around(group, members)));
        }
    }

    /** Puts nodes at their positions, moving down those that would cover another. */
    public static Scene of(Diagram diagram) {
        return new Scene(diagram, Placement.place(diagram));
    }

    public Diagram diagram() {
        return diagram;
    }

    public List<NodeShape> nodes() {
        return nodes;
    }

    public List<WireShape> wires() {
        return wires;
    }

    public List<GroupShape> groups() {
        return groups;
    }

    public Optional<NodeShape> node(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    public Optional<GroupShape> group(String id) {
        return groups.stream().filter(shape -> shape.group().id().equals(id)).findFirst();
    }

    /** A wire as it lies while some nodes are being dragged by a step. */
    public Optional<WireShape> wireShape(Wire wire, Set<String> dragged, Point step) {
        NodeShape from = byId.get(wire.from().node());
        NodeShape to = byId.get(wire.to().node());
        if (from == null || to == null) {
            return Optional.empty();
        }
        return WireShape.between(
                wire,
                dragged.contains(from.id()) ? from.moved(step) : from,
                dragged.contains(to.id()) ? to.moved(step) : to);
    }

    /** The box around all nodes and groups; an empty one when there are none. */
    public Box bounds() {
        return Stream.concat(
                        nodes.stream().map(NodeShape::extent), groups.stream().map(GroupShape::box))
                .reduce(Box::union)
                .orElse(new Box(0, 0, 0, 0));
    }

    /** The topmost part at a point. A wire counts within {@code tolerance} canvas units. */
    public Hit hit(Point point, double tolerance) {
        for (NodeShape node : nodes.reversed()) {
            if (node.box().grown(PORT_REACH).contains(point)) {
                Hit hit = hitOn(node, point);
                if (!(hit instanceof Hit.Nothing)) {
                    return hit;
                }
            }
        }
        Hit nearest = new Hit.Nothing();
        double least = tolerance;
        for (WireShape wire : wires) {
            double distance = wire.bounds().grown(tolerance).contains(point)
                    ? wire.curve().distanceTo(point)
                    : Double.MAX_VALUE;
            if (distance < least) {
                least = distance;
                nearest = new Hit.OnWire(wire);
            }
        }
        for (GroupShape group : groups.reversed()) {
            if (nearest instanceof Hit.Nothing && group.band().contains(point)) {
                return new Hit.OnGroup(group);
            }
        }
        return nearest;
    }

    private static Hit hitOn(NodeShape node, Point point) {
        boolean output = point.x() > node.box().centre().x();
        for (int index = 0; index < node.ports(output).size(); index++) {
            if (Box.around(node.anchor(output, index), PORT_REACH).contains(point)) {
                return new Hit.OnPort(node, output, index);
            }
        }
        if (node.node().kind().playable() && node.playButton().contains(point)) {
            return new Hit.OnButton(node);
        }
        return node.box().contains(point) ? new Hit.OnNode(node) : new Hit.Nothing();
    }
}
