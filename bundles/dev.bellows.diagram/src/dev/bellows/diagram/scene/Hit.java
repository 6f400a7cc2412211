package dev.bellows.diagram.scene;

import dev.bellows.diagram.Diagram.End;
import dev.bellows.diagram.Diagram.Port;
import dev.bellows.diagram.Point;

/** What lies under a point of a scene. */
public sealed interface Hit {
    /** Empty canvas. */
    record Nothing() implements Hit {}

    /** The body of a node. */
    record OnNode(NodeShape node) implements Hit {}

    /** A node's Play button. */
    record OnButton(NodeShape node) implements Hit {}

    /** A port, by its side and its place in the list of that side. */
    record OnPort(NodeShape node, boolean output, int index) implements Hit {
        public Port port() {
            return node.ports(output).get(index);
        }

        public End end() {
            return new End(node.id(), port().id());
        }

        public Point anchor() {
            return node.anchor(output, index);
        }
    }

    /** A wire. */
    record OnWire(WireShape wire) implements Hit {}

    /** The title strip of a group. */
    record OnGroup(GroupShape group) implements Hit {}
}
