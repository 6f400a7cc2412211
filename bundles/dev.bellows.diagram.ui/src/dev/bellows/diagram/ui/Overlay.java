package dev.bellows.diagram.ui;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Colour;
import dev.bellows.diagram.Diagram.End;
import dev.bellows.diagram.Diagram.Level;
import dev.bellows.diagram.Diagram.PortStyle;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.NodePainter;
import dev.bellows.diagram.paint.Pen;
import dev.bellows.diagram.paint.Pen.Align;
import dev.bellows.diagram.paint.Pen.Stroke;
import dev.bellows.diagram.paint.ScenePainter;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.diagram.scene.TextStyle;
import dev.bellows.diagram.scene.WireShape;
import java.util.List;
import java.util.Set;

/** Draws what changes from moment to moment over the {@link Backdrop}: the selection, meters, values and notes. */
record Overlay(ScenePainter painter, Scene scene, Box visible) {
    /** A meter turns to the warning colour above this share. */
    private static final double HOT = 0.98;

    Pen pen() {
        return painter.pen();
    }

    Theme theme() {
        return painter.theme();
    }

    /** Marks the selected parts, apart from nodes that a gesture draws itself. */
    void selection(Selection selection, Set<String> leftOut) {
        for (WireShape wire : selection.wires().isEmpty() ? List.<WireShape>of() : scene.wires()) {
            if (selection.wires().contains(wire.wire())) {
                pen().curve(wire.curve(), Stroke.solid(theme().selection(), pixels(3.5)));
            }
        }
        if (leftOut.isEmpty()) {
            selection.groups().forEach(id -> scene.group(id).ifPresent(group -> frame(group.box(), 8)));
        }
        for (String id : selection.nodes()) {
            scene.node(id).filter(_ -> !leftOut.contains(id)).ifPresent(this::selected);
        }
        if (leftOut.isEmpty() && selection.nodes().size() == 1) {
            selection.leadNode().flatMap(scene::node).ifPresent(this::morePorts);
        }
    }

    void selected(NodeShape node) {
        if (node.box().overlaps(visible)) {
            frame(node.box().grown(2), NodePainter.radius(node) + 2);
        }
    }

    private void frame(Box box, double radius) {
        pen().outline(box, radius, Stroke.solid(theme().selection(), pixels(2)));
    }

    private void morePorts(NodeShape node) {
        int hidden = node.node().ports().hidden();
        if (hidden > 0) {
            Box tab = node.morePortsTab();
            pen().fill(tab, 3, theme().selection());
            String label = "+ " + hidden + (hidden == 1 ? " more port" : " more ports");
            pen().text(label, tab.centre(), Align.CENTRE, TextStyle.SMALL, theme().ground());
        }
    }

    void activity(Activity activity) {
        if (activity.equals(Activity.IDLE)) {
            return;
        }
        for (WireShape wire : scene.wires()) {
            if (wire.style() == PortStyle.STREAM
                    && activity.levels().containsKey(wire.wire().from().node())
                    && activity.levels().containsKey(wire.wire().to().node())) {
                pen().curve(wire.curve(), Stroke.solid(theme().active(), Math.max(3, pixels(2))));
            }
        }
        activity.levels().forEach((id, level) -> scene.node(id).ifPresent(node -> meter(node, level)));
        activity.values().forEach(this::value);
        for (String id : activity.playing()) {
            scene.node(id)
                    .filter(node -> node.node().kind().playable())
                    .ifPresent(node -> painter.nodes().paintButton(node, true));
        }
    }

    private void meter(NodeShape node, double level) {
        Box box = node.box();
        Box track = new Box(box.x() + 1, box.y() + node.face().headerHeight(), box.width() - 2, 4);
        pen().fill(track, 0, theme().border());
        pen().fill(
                        new Box(track.x(), track.y(), track.width() * Math.clamp(level, 0, 1), track.height()),
                        0,
                        level > HOT ? theme().of(Level.ERROR) : theme().active());
    }

    private void value(End output, String text) {
        scene.node(output.node()).ifPresent(node -> {
            int index = node.indexOf(true, output.port());
            if (index >= 0) {
                Point anchor = node.anchor(true, index);
                Box pill = new Box(anchor.x() + 7, anchor.y() - 7, TextStyle.SMALL.width(text) + 8, 14);
                pen().fill(pill, 7, theme().of(PortStyle.VALUE));
                pen().text(text, pill.centre(), Align.CENTRE, TextStyle.SMALL, theme().ground());
            }
        });
    }

    /** A length on the canvas that is so many pixels on the screen. */
    double pixels(double count) {
        return count / painter.zoom();
    }

    /** Draws a note, with a pen whose units are pixels, near a point and within the window. */
    static void note(Pen pixels, String text, Point near, Box window, Colour ground) {
        List<String> lines = TextStyle.TITLE.wrap(text, Math.min(420, window.width() - 24));
        double width = lines.stream().mapToDouble(TextStyle.TITLE::width).max().orElse(0) + 16;
        double height = lines.size() * TextStyle.TITLE.lineHeight() + 10;
        double left = Math.max(0, Math.min(near.x(), window.right() - width));
        double top = Math.max(0, Math.min(near.y(), window.bottom() - height));
        pixels.fill(new Box(left, top, width, height), 4, ground);
        for (int i = 0; i < lines.size(); i++) {
            Point at = new Point(left + 8, top + 5 + (i + 0.5) * TextStyle.TITLE.lineHeight());
            pixels.text(lines.get(i), at, Align.LEFT, TextStyle.TITLE, Theme.WHITE);
        }
    }
}
