package dev.bellows.diagram.ui;

import dev.bellows.diagram.Diagram.Wire;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.scene.Hit;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.diagram.scene.WireShape;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Carries the selected nodes. A press without a drag selects just what was pressed. */
final class MoveGesture implements Gesture {
    /** The hand may shake by this many pixels during a click. */
    static final double SLACK = 4;

    private final DiagramCanvas canvas;
    private final Scene scene;
    private final Selection pressed;
    private final Point startPixel;
    private final Point start;
    private Set<String> carried = Set.of();
    private List<Wire> wires = List.of();
    private Point step = Point.ZERO;
    private Optional<NodeShape> target = Optional.empty();

    MoveGesture(DiagramCanvas canvas, Selection pressed, Point pixel) {
        this.canvas = canvas;
        this.pressed = pressed;
        scene = canvas.scene();
        startPixel = pixel;
        start = canvas.viewport().toCanvas(pixel);
    }

    @Override
    public void drag(Point pixel) {
        if (carried.isEmpty() && pixel.distanceTo(startPixel) > SLACK) {
            carried = canvas.selection().nodesWithMembers(scene);
            wires = scene.wires().stream()
                    .map(WireShape::wire)
                    .filter(wire -> carried.contains(wire.from().node())
                            || carried.contains(wire.to().node()))
                    .toList();
        }
        step = canvas.viewport().toCanvas(pixel).minus(start);
        target = canvas.hit(pixel) instanceof Hit.OnNode(NodeShape node)
                        && !carried.isEmpty()
                        && !carried.contains(node.id())
                        && canvas.host().canDrop(carried, node.id())
                ? Optional.of(node)
                : Optional.empty();
    }

    @Override
    public void finish(Point pixel) {
        if (carried.isEmpty()) {
            canvas.select(pressed);
        } else if (target.isPresent()) {
            canvas.host().drop(carried, target.get().id());
        } else {
            canvas.moveSelection(step);
        }
    }

    @Override
    public void paint(Overlay overlay) {
        target.ifPresent(node -> overlay.pen()
                .fill(node.box().grown(8), 8, overlay.theme().active().withOpacity(0.35)));
        for (Wire wire : wires) {
            scene.wireShape(wire, carried, step)
                    .filter(shape -> shape.bounds().overlaps(overlay.visible()))
                    .ifPresent(shape ->
                            overlay.pen().curve(shape.curve(), overlay.painter().stroke(shape.style())));
        }
        for (String id : carried) {
            NodeShape node = scene.node(id).orElseThrow().moved(step);
            if (node.extent().overlaps(overlay.visible())) {
                overlay.painter().nodes().paint(node);
                overlay.selected(node);
            }
        }
    }

    @Override
    public Set<String> carried() {
        return carried;
    }
}
