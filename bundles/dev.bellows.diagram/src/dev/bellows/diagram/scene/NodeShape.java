package dev.bellows.diagram.scene;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Diagram.Node;
import dev.bellows.diagram.Diagram.Port;
import dev.bellows.diagram.Point;
import java.util.List;

/** A node at its place on the canvas. */
public record NodeShape(Node node, NodeFace face, Box box) {
    public static NodeShape at(Node node, NodeFace face, Point corner) {
        return new NodeShape(node, face, new Box(corner.x(), corner.y(), face.width(), face.height()));
    }

    public String id() {
        return node.id();
    }

    public NodeShape moved(Point step) {
        return new NodeShape(node, face, box.moved(step));
    }

    /** The box together with the comment above it. */
    public Box extent() {
        if (face.comment().isEmpty()) {
            return box;
        }
        double above = face.commentHeight();
        return new Box(box.x(), box.y() - above, Math.max(box.width(), face.commentWidth()), box.height() + above);
    }

    public List<Port> ports(boolean output) {
        return output ? node.ports().outputs() : node.ports().inputs();
    }

    /** The place of a port in its list, or -1. */
    public int indexOf(boolean output, String port) {
        List<Port> ports = ports(output);
        for (int index = 0; index < ports.size(); index++) {
            if (ports.get(index).id().equals(port)) {
                return index;
            }
        }
        return -1;
    }

    public Point anchor(boolean output, int index) {
        return output
                ? new Point(box.right(), box.y() + face.rowMiddle(index))
                : new Point(box.x(), box.y() + face.rowMiddle(face.firstInputRow() + index));
    }

    public Box playButton() {
        return Box.around(new Point(box.right() - NodeFace.BUTTON / 2 - 3, box.y() + face.headerHeight() / 2), 11);
    }

    /** The tab under a selected node that offers its hidden ports. */
    public Box morePortsTab() {
        return new Box(box.x() + 6, box.bottom(), 96, 16);
    }
}
