package dev.bellows.diagram.scene;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Diagram;
import dev.bellows.diagram.Diagram.Group;
import dev.bellows.diagram.Diagram.Node;
import dev.bellows.diagram.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps nodes from covering each other or the title of a group. Positions come from an editor whose nodes have other
 * sizes, so a node that would cover one above it is shown lower. Nodes that have room stay exactly where they are.
 */
final class Placement {
    /** Room for the badges that hang below a node. */
    private static final double GAP = 12;

    /** Things are filed in upright strips of this width, so that each is compared only with its neighbours. */
    private static final double STRIP = 256;

    private final Map<Long, List<Box>> strips = new HashMap<>();

    /** For each group whose first member is yet to be placed, the box around its members. */
    private final Map<Group, Box> unopened = new IdentityHashMap<>();

    private final Map<String, List<Group>> groupsOf = new HashMap<>();

    private Placement(Diagram diagram, List<NodeShape> shapes) {
        for (Group group : diagram.groups()) {
            group.members()
                    .forEach(member -> groupsOf.computeIfAbsent(member, _ -> new ArrayList<>())
                            .add(group));
        }
        for (NodeShape shape : shapes) {
            groupsOf.getOrDefault(shape.id(), List.of())
                    .forEach(group -> unopened.merge(group, shape.extent(), Box::union));
        }
    }

    /** The shapes of all nodes, from the top down. A node without a position starts at the origin. */
    static List<NodeShape> place(Diagram diagram) {
        List<NodeShape> shapes = new ArrayList<>();
        for (Node node : diagram.nodes()) {
            shapes.add(NodeShape.at(node, NodeFace.of(node), node.position().orElse(Point.ZERO)));
        }
        shapes.sort(Comparator.comparingDouble(shape -> shape.extent().y()));
        shapes.replaceAll(new Placement(diagram, shapes)::settle);
        return shapes;
    }

    private NodeShape settle(NodeShape shape) {
        Box extent = shape.extent();
        double top = extent.y();
        for (Group group : groupsOf.getOrDefault(shape.id(), List.of())) {
            Box members = unopened.remove(group);
            if (members != null) {
                top = Math.max(top, settleTitle(group, members));
            }
        }
        Box settled = occupy(extent.moved(new Point(0, top - extent.y())));
        return settled.y() == extent.y() ? shape : shape.moved(new Point(0, settled.y() - extent.y()));
    }

    /** Finds room for the title of a group, and returns how high its members may start. */
    private double settleTitle(Group group, Box members) {
        GroupShape frame = GroupShape.around(group, members);
        double above = members.y() - frame.box().y();
        double width = frame.title().stream()
                .mapToDouble(TextStyle.HEADING::width)
                .max()
                .orElse(0);
        return occupy(new Box(members.x(), frame.box().y(), width, above - GAP)).y() + above;
    }

    /** Takes the first free place at or below a box. */
    private Box occupy(Box wanted) {
        long first = (long) Math.floor((wanted.x() - GAP) / STRIP);
        long last = (long) Math.floor((wanted.right() + GAP) / STRIP);
        List<Box> near = new ArrayList<>();
        for (long strip = first; strip <= last; strip++) {
            for (Box taken : strips.getOrDefault(strip, List.of())) {
                if (taken.bottom() + GAP > wanted.y()) {
                    near.add(taken);
                }
            }
        }
        near.sort(Comparator.comparingDouble(Box::y));
        Box box = wanted;
        for (Box taken : near) {
            if (box.grown(GAP - 3).overlaps(taken)) {
                box = new Box(box.x(), taken.bottom() + GAP, box.width(), box.height());
            }
        }
        for (long strip = first; strip <= last; strip++) {
            strips.computeIfAbsent(strip, _ -> new ArrayList<>()).add(box);
        }
        return box;
    }
}
