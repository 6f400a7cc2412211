package dev.bellows.diagram.paint;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Colour;
import dev.bellows.diagram.Diagram.PortStyle;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.Pen.Stroke;
import dev.bellows.diagram.scene.GroupShape;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.diagram.scene.TextStyle;
import dev.bellows.diagram.scene.WireShape;
import java.util.Set;

/**
 * Draws a scene: groups, then wires, then nodes.
 *
 * @param zoom pixels for each canvas unit
 */
public record ScenePainter(Pen pen, Theme theme, double zoom) {
    /** Draws what reaches into the visible box, apart from some nodes and their wires. */
    public void paint(Scene scene, Box visible, Set<String> leftOut) {
        for (GroupShape group : scene.groups()) {
            if (group.box().overlaps(visible)) {
                paint(group);
            }
        }
        for (WireShape wire : scene.wires()) {
            if (wire.bounds().overlaps(visible)
                    && !leftOut.contains(wire.wire().from().node())
                    && !leftOut.contains(wire.wire().to().node())) {
                pen.curve(wire.curve(), stroke(wire.style()));
            }
        }
        NodePainter nodes = nodes();
        for (GroupShape group : scene.groups()) {
            if (zoom >= NodePainter.LEGIBLE * 0.7 && group.box().overlaps(visible)) {
                Point corner = group.box().corner().plus(new Point(GroupShape.MARGIN, 4));
                nodes.lines(group.title(), corner, TextStyle.HEADING, theme.text());
            }
        }
        Box reach = visible.grown(12);
        for (NodeShape node : scene.nodes()) {
            if (node.extent().overlaps(reach) && !leftOut.contains(node.id())) {
                pen.named(node.node().title(), () -> nodes.paint(node));
            }
        }
    }

    public NodePainter nodes() {
        return new NodePainter(pen, theme, zoom);
    }

    /** The line of a wire, which never gets too thin to see. */
    public Stroke stroke(PortStyle style) {
        double width = Math.max(style == PortStyle.STREAM ? 2.4 : 1.4, 0.8 / zoom);
        boolean dashed = style == PortStyle.SETTINGS && zoom >= NodePainter.LEGIBLE;
        return new Stroke(theme.of(style).towards(theme.ground(), 0.15), width, dashed);
    }

    private void paint(GroupShape shape) {
        Colour colour = shape.group().colour().towards(theme.faintText(), 0.3);
        pen.fill(shape.box(), 8, colour.withOpacity(0.13));
        pen.outline(shape.box(), 8, Stroke.solid(colour.withOpacity(0.55), 1));
    }
}
