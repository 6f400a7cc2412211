package dev.bellows.diagram.ui;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.Pen.Stroke;
import dev.bellows.diagram.scene.NodeShape;
import java.util.List;

/** Adds the nodes that a rubber band touches to the selection. */
final class MarqueeGesture implements Gesture {
    private final DiagramCanvas canvas;
    private final Point start;
    private Box band;

    MarqueeGesture(DiagramCanvas canvas, Point pixel) {
        this.canvas = canvas;
        start = canvas.viewport().toCanvas(pixel);
        band = Box.spanning(start, start);
    }

    @Override
    public void drag(Point pixel) {
        band = Box.spanning(start, canvas.viewport().toCanvas(pixel));
    }

    @Override
    public void finish(Point pixel) {
        canvas.select(canvas.selection()
                .with(Selection.ofNodes(touched().stream().map(NodeShape::id).toList())));
    }

    @Override
    public void paint(Overlay overlay) {
        touched().forEach(overlay::selected);
        overlay.pen().fill(band, 0, overlay.theme().selection().withOpacity(0.1));
        overlay.pen().outline(band, 0, Stroke.solid(overlay.theme().selection(), overlay.pixels(1)));
    }

    private List<NodeShape> touched() {
        return canvas.scene().nodes().stream()
                .filter(node -> node.box().overlaps(band))
                .toList();
    }
}
