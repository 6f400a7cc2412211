package dev.bellows.diagram.ui;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Diagram.End;
import dev.bellows.diagram.Diagram.Level;
import dev.bellows.diagram.Diagram.Wire;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.Pen.Stroke;
import dev.bellows.diagram.scene.Curve;
import dev.bellows.diagram.scene.Hit;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.ui.DiagramHost.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Draws a wire from a port. On a port it connects, on a node it takes or offers the ports that fit, and on empty canvas
 * it offers the nodes that fit. A wire that was picked up at its input and is dropped on empty canvas is deleted.
 */
final class WireGesture implements Gesture {
    private final DiagramCanvas canvas;
    private final Hit.OnPort origin;
    private final Loose loose;
    private final Optional<Wire> pickedUp;
    private final Point startPixel;
    private final List<Point> fitting = new ArrayList<>();
    private Point tip;
    private boolean refused;

    WireGesture(DiagramCanvas canvas, Hit.OnPort origin, Optional<Wire> pickedUp, Point pixel) {
        this.canvas = canvas;
        this.origin = origin;
        this.pickedUp = pickedUp;
        loose = new Loose(origin.end(), origin.output());
        startPixel = pixel;
        tip = canvas.viewport().toCanvas(pixel);
        Box visible = canvas.visible();
        for (NodeShape node : canvas.scene().nodes()) {
            for (int index = 0; index < node.ports(!loose.output()).size(); index++) {
                Hit.OnPort port = new Hit.OnPort(node, !loose.output(), index);
                if (visible.contains(port.anchor()) && refusal(port).isEmpty()) {
                    fitting.add(port.anchor());
                }
            }
        }
    }

    private Optional<String> refusal(Hit.OnPort port) {
        if (port.output() == loose.output()) {
            return Optional.of("A wire runs from an output to an input.");
        }
        Wire wire = loose.to(port.end());
        return pickedUp.equals(Optional.of(wire))
                ? Optional.empty()
                : canvas.host().refusal(wire);
    }

    @Override
    public void drag(Point pixel) {
        tip = canvas.viewport().toCanvas(pixel);
        Optional<String> reason = Optional.empty();
        if (canvas.hit(pixel) instanceof Hit.OnPort port && !port.equals(origin)) {
            reason = refusal(port);
            tip = reason.isEmpty() ? port.anchor() : tip;
        }
        refused = reason.isPresent();
        canvas.explain(reason.orElse(""), pixel);
    }

    @Override
    public void finish(Point pixel) {
        if (pixel.distanceTo(startPixel) <= MoveGesture.SLACK) {
            return;
        }
        switch (canvas.hit(pixel)) {
            case Hit.OnPort port when port.equals(origin) -> canvas.explain("", pixel);
            case Hit.OnPort port ->
                refusal(port).ifPresentOrElse(reason -> canvas.explain(reason, pixel), () -> connect(port.end()));
            case Hit.OnNode(NodeShape node) -> new Wiring(canvas).connectToNode(loose, node, pickedUp, pixel);
            case Hit.OnButton(NodeShape node) -> new Wiring(canvas).connectToNode(loose, node, pickedUp, pixel);
            default ->
                pickedUp.ifPresentOrElse(
                        wire -> canvas.host().delete(Selection.ofWire(wire)),
                        () -> canvas.offer(
                                "Add a node that fits", pixel, canvas.host().palette(tip, Optional.of(loose))));
        }
    }

    private void connect(End end) {
        Wire wire = loose.to(end);
        if (!pickedUp.equals(Optional.of(wire))) {
            canvas.host().connect(wire, pickedUp);
        }
    }

    @Override
    public void paint(Overlay overlay) {
        pickedUp.flatMap(wire -> canvas.scene().wireShape(wire, carried(), Point.ZERO))
                .ifPresent(old -> overlay.pen()
                        .curve(
                                old.curve(),
                                Stroke.solid(overlay.theme().ground().withOpacity(0.8), 4)));
        Stroke stroke = overlay.painter().stroke(origin.port().style());
        for (Point port : fitting) {
            overlay.pen().outline(Box.around(port, 8), 8, Stroke.solid(stroke.colour(), 1.5));
        }
        Curve curve = loose.output() ? Curve.between(origin.anchor(), tip) : Curve.between(tip, origin.anchor());
        overlay.pen().curve(curve, refused ? new Stroke(overlay.theme().of(Level.ERROR), 2, true) : stroke);
    }
}
