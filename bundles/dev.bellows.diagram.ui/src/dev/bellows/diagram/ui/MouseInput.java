package dev.bellows.diagram.ui;

import dev.bellows.diagram.Diagram.Mark;
import dev.bellows.diagram.Diagram.Wire;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.scene.Hit;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.scene.Viewport;
import dev.bellows.diagram.scene.WireShape;
import dev.bellows.diagram.ui.DiagramHost.Loose;
import dev.bellows.ui.shell.Texts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** Turns the mouse's events on a canvas into selections and gestures. */
final class MouseInput {
    private static final int LEFT = 1;
    private static final int MIDDLE = 2;
    private static final double WHEEL_ZOOM = 1.15;
    private static final double WHEEL_PIXELS = 16;

    private final DiagramCanvas canvas;
    private Gesture gesture = Gesture.NONE;
    private Optional<Point> pointer = Optional.empty();

    MouseInput(DiagramCanvas canvas) {
        this.canvas = canvas;
    }

    void listen() {
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
        canvas.addListener(SWT.MouseExit, _ -> leave());
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        canvas.addListener(SWT.MouseHorizontalWheel, event -> pan(new Point(event.count * WHEEL_PIXELS, 0)));
        canvas.addListener(SWT.MenuDetect, this::beforeMenu);
    }

    Gesture gesture() {
        return gesture;
    }

    /** Where the pointer is, while it is over the canvas. */
    Optional<Point> pointer() {
        return pointer;
    }

    void cancel() {
        gesture = Gesture.NONE;
        canvas.redraw();
    }

    private static Point pixelOf(Event event) {
        return new Point(event.x, event.y);
    }

    private void leave() {
        pointer = Optional.empty();
        canvas.setToolTipText("");
    }

    private void press(Event event) {
        canvas.setFocus();
        canvas.setToolTipText("");
        Point pixel = pixelOf(event);
        canvas.explain("", pixel);
        if (event.button == MIDDLE || event.button == LEFT && (event.stateMask & SWT.ALT) != 0) {
            Viewport start = canvas.viewport();
            gesture = now -> canvas.setViewport(start.panned(now.minus(pixel)));
        } else if (event.button == LEFT) {
            Optional<Minimap> map =
                    canvas.minimap().filter(shown -> shown.area().contains(pixel));
            if (map.isPresent()) {
                gesture = now -> canvas.centreOn(map.get().view().toCanvas(now));
                gesture.drag(pixel);
            } else {
                gesture = start(pixel, (event.stateMask & (SWT.SHIFT | SWT.MOD1)) != 0);
            }
        }
    }

    private Gesture start(Point pixel, boolean adding) {
        Optional<NodeShape> tab = tabAt(pixel);
        if (tab.isPresent()) {
            return onRelease(() -> new Wiring(canvas).offerHiddenPorts(tab.get()));
        }
        Hit hit = canvas.hit(pixel);
        if (hit instanceof Hit.OnPort port) {
            return startWire(port, adding, pixel);
        }
        if (hit instanceof Hit.OnButton(NodeShape node)) {
            canvas.host().play(Optional.of(node.id()));
            return Gesture.NONE;
        }
        Selection pressed = selectionOf(hit);
        Selection before = canvas.selection();
        if (pressed.isEmpty()) {
            canvas.select(adding ? before : Selection.NONE);
            return new MarqueeGesture(canvas, pixel);
        }
        if (adding) {
            canvas.select(before.includes(pressed) ? before.without(pressed) : before.with(pressed));
            return Gesture.NONE;
        }
        canvas.select(before.includes(pressed) ? before : pressed);
        return new MoveGesture(canvas, pressed, pixel);
    }

    private static Gesture onRelease(Runnable action) {
        return new Gesture() {
            @Override
            public void drag(Point pixel) {
                // A click has no path.
            }

            @Override
            public void finish(Point pixel) {
                action.run();
            }
        };
    }

    private Optional<NodeShape> tabAt(Point pixel) {
        return canvas.selection()
                .leadNode()
                .filter(_ -> canvas.selection().nodes().size() == 1)
                .flatMap(canvas.scene()::node)
                .filter(node -> node.node().ports().hidden() > 0)
                .filter(node -> node.morePortsTab().contains(canvas.viewport().toCanvas(pixel)));
    }

    /** Pulling at an input that has just one wire picks that wire up, unless a key asks for a further one. */
    private Gesture startWire(Hit.OnPort port, boolean adding, Point pixel) {
        List<Wire> arriving = canvas.scene().wires().stream()
                .map(WireShape::wire)
                .filter(wire -> !port.output() && wire.to().equals(port.end()))
                .toList();
        if (adding || arriving.size() != 1) {
            return new WireGesture(canvas, port, Optional.empty(), pixel);
        }
        Wire wire = arriving.getFirst();
        NodeShape source = canvas.scene().node(wire.from().node()).orElseThrow();
        Hit.OnPort origin =
                new Hit.OnPort(source, true, source.indexOf(true, wire.from().port()));
        return new WireGesture(canvas, origin, Optional.of(wire), pixel);
    }

    private static Selection selectionOf(Hit hit) {
        return switch (hit) {
            case Hit.OnNode(NodeShape node) -> Selection.ofNodes(List.of(node.id()));
            case Hit.OnButton(NodeShape node) -> Selection.ofNodes(List.of(node.id()));
            case Hit.OnPort port -> Selection.ofNodes(List.of(port.node().id()));
            case Hit.OnWire(WireShape wire) -> Selection.ofWire(wire.wire());
            case Hit.OnGroup on -> Selection.ofGroup(on.group().group().id());
            case Hit.Nothing _ -> Selection.NONE;
        };
    }

    private void move(Event event) {
        Point pixel = pixelOf(event);
        pointer = Optional.of(pixel);
        if (gesture == Gesture.NONE) {
            hover(pixel);
        } else {
            gesture.drag(pixel);
            canvas.redraw();
        }
    }

    private void hover(Point pixel) {
        Hit hit = canvas.hit(pixel);
        boolean button = hit instanceof Hit.OnButton || tabAt(pixel).isPresent();
        int cursor = hit instanceof Hit.OnPort ? SWT.CURSOR_CROSS : button ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW;
        canvas.setCursor(canvas.getDisplay().getSystemCursor(cursor));
        String tip = switch (hit) {
            case Hit.OnButton _ -> "Play or stop (Space)";
            case Hit.OnPort port -> canvas.host().help(new Loose(port.end(), port.output()));
            case Hit.OnNode(NodeShape node) ->
                node.node().marks().stream().map(Mark::text).collect(Collectors.joining("\n"));
            default -> "";
        };
        String escaped = Texts.literal(tip);
        if (!escaped.equals(canvas.getToolTipText())) {
            canvas.setToolTipText(escaped);
        }
    }

    private void release(Event event) {
        Gesture ended = gesture;
        if (ended != Gesture.NONE) {
            ended.drag(pixelOf(event));
            cancel();
            ended.finish(pixelOf(event));
        }
    }

    private void doubleClick(Event event) {
        Point pixel = pixelOf(event);
        if (event.button != LEFT
                || canvas.minimap().filter(map -> map.area().contains(pixel)).isPresent()) {
            return;
        }
        Hit hit = canvas.hit(pixel);
        if (hit instanceof Hit.OnNode(NodeShape node)) {
            gesture = onRelease(() -> canvas.host().open(node.id()));
        } else if (hit instanceof Hit.Nothing) {
            gesture = onRelease(() -> canvas.offerPalette(pixel));
        }
    }

    private void wheel(Event event) {
        event.doit = false;
        if ((event.stateMask & SWT.SHIFT) != 0) {
            pan(new Point(0, event.count * WHEEL_PIXELS));
        } else {
            canvas.setViewport(canvas.viewport().zoomed(Math.pow(WHEEL_ZOOM, event.count / 3.0), pixelOf(event)));
        }
    }

    private void pan(Point pixels) {
        canvas.setViewport(canvas.viewport().panned(pixels));
    }

    private void beforeMenu(Event event) {
        if (event.detail == SWT.MENU_MOUSE) {
            var at = canvas.toControl(event.x, event.y);
            Selection pressed = selectionOf(canvas.hit(new Point(at.x, at.y)));
            if (pressed.isEmpty() || !canvas.selection().includes(pressed)) {
                canvas.select(pressed);
            }
        }
    }
}
