package dev.bellows.diagram.ui;

import dev.bellows.diagram.Point;
import dev.bellows.diagram.scene.NodeShape;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** The arrow keys: alone they go to the next node, with Shift they add it, with Ctrl they move, with both they pan. */
record ArrowKeys(DiagramCanvas canvas) {
    private static final double NUDGE = 16;
    private static final double PAN_PIXELS = 80;

    void press(Event key) {
        Point direction = switch (key.keyCode) {
            case SWT.ARROW_LEFT -> new Point(-1, 0);
            case SWT.ARROW_RIGHT -> new Point(1, 0);
            case SWT.ARROW_UP -> new Point(0, -1);
            case SWT.ARROW_DOWN -> new Point(0, 1);
            default -> Point.ZERO;
        };
        if (direction == Point.ZERO) {
            return;
        }
        key.doit = false;
        boolean shift = (key.stateMask & SWT.SHIFT) != 0;
        if ((key.stateMask & SWT.MOD1) == 0) {
            next(direction).ifPresent(node -> {
                Selection reached = Selection.ofNodes(List.of(node.id()));
                canvas.select(shift ? canvas.selection().with(reached) : reached);
                canvas.reveal(node.extent());
            });
        } else if (shift) {
            canvas.setViewport(canvas.viewport().panned(direction.times(-PAN_PIXELS)));
        } else {
            canvas.moveSelection(direction.times(NUDGE));
        }
    }

    private Optional<NodeShape> next(Point direction) {
        Optional<NodeShape> lead = canvas.selection().leadNode().flatMap(canvas.scene()::node);
        if (lead.isEmpty()) {
            Point middle = canvas.visible().centre();
            return canvas.scene().nodes().stream()
                    .min(Comparator.comparingDouble(node -> node.box().centre().distanceTo(middle)));
        }
        Point from = lead.get().box().centre();
        return canvas.scene().nodes().stream()
                .filter(node -> along(node.box().centre().minus(from), direction) > 1)
                .min(Comparator.comparingDouble(node -> cost(node.box().centre().minus(from), direction)));
    }

    /** Going sideways counts more than going ahead. */
    private static double cost(Point step, Point direction) {
        return along(step, direction) + 2.5 * Math.abs(along(step, new Point(direction.y(), direction.x())));
    }

    private static double along(Point step, Point direction) {
        return step.x() * direction.x() + step.y() * direction.y();
    }
}
