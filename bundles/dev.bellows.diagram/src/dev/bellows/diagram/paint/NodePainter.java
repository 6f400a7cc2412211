package dev.bellows.diagram.paint;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Colour;
import dev.bellows.diagram.Diagram.Level;
import dev.bellows.diagram.Diagram.Mark;
import dev.bellows.diagram.Diagram.PortStyle;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.Pen.Align;
import dev.bellows.diagram.paint.Pen.Stroke;
import dev.bellows.diagram.scene.NodeFace;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.scene.TextStyle;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Draws one node. From afar it leaves out what could not be read.
 *
 * @param zoom pixels for each canvas unit
 */
public record NodePainter(Pen pen, Theme theme, double zoom) {
    /** Below this zoom, text is left out; below half of it, a node is a plain block. */
    static final double LEGIBLE = 0.36;

    public static double radius(NodeShape shape) {
        return shape.node().kind().rounded() ? 11 : 2;
    }

    public void paint(NodeShape shape) {
        Box box = shape.box();
        Colour colour = shape.node().kind().colour();
        Optional<Level> gravest = shape.node().marks().stream().map(Mark::level).min(Comparator.naturalOrder());
        if (zoom < LEGIBLE / 2) {
            pen.fill(box, 0, gravest.orElse(Level.STAND_IN) == Level.ERROR ? theme.of(Level.ERROR) : colour);
            return;
        }
        double radius = radius(shape);
        double header = shape.face().headerHeight();
        pen.fill(box, radius, theme.body());
        pen.fill(new Box(box.x(), box.y(), box.width(), header), radius, colour);
        pen.fill(new Box(box.x(), box.y() + header / 2, box.width(), header / 2), 0, colour);
        pen.outline(
                box,
                radius,
                gravest.map(level -> new Stroke(theme.of(level), 1.6, level == Level.STAND_IN))
                        .orElseGet(() -> Stroke.solid(theme.border(), 1)));
        if (zoom >= LEGIBLE) {
            paintText(shape);
            paintPorts(shape, false);
            paintPorts(shape, true);
            paintMarks(shape);
        }
        if (shape.node().kind().playable()) {
            paintButton(shape, false);
        }
    }

    private void paintText(NodeShape shape) {
        NodeFace face = shape.face();
        Box box = shape.box();
        double left = box.x() + NodeFace.PADDING;
        Colour tint = shape.node().kind().colour().towards(Theme.WHITE, 0.82);
        double kindTop = box.y() + (face.title().isEmpty() ? 7 : 3);
        lines(List.of(shape.node().kind().title()), new Point(left, kindTop), TextStyle.SMALL, tint);
        lines(face.title(), new Point(left, kindTop + TextStyle.SMALL.lineHeight()), TextStyle.TITLE, Theme.WHITE);
        lines(face.details(), new Point(left, box.y() + face.detailsTop()), TextStyle.SMALL, theme.faintText());
        lines(face.comment(), new Point(box.x(), box.y() - face.commentHeight()), TextStyle.SMALL, theme.faintText());
    }

    void lines(List<String> lines, Point corner, TextStyle style, Colour colour) {
        for (int i = 0; i < lines.size(); i++) {
            Point at = new Point(corner.x(), corner.y() + (i + 0.5) * style.lineHeight());
            pen.text(lines.get(i), at, Align.LEFT, style, colour);
        }
    }

    private void paintPorts(NodeShape shape, boolean output) {
        for (int index = 0; index < shape.ports(output).size(); index++) {
            Point anchor = shape.anchor(output, index);
            paintPort(anchor, shape.ports(output).get(index).style());
            pen.text(
                    shape.ports(output).get(index).label(),
                    anchor.plus(new Point(output ? -NodeFace.PADDING : NodeFace.PADDING, 0)),
                    output ? Align.RIGHT : Align.LEFT,
                    TextStyle.LABEL,
                    theme.text());
        }
    }

    private void paintPort(Point at, PortStyle style) {
        Colour colour = theme.of(style);
        switch (style) {
            case STREAM -> polygon(colour, at, -4, -5.5, 6, 0, -4, 5.5);
            case VALUE -> pen.fill(Box.around(at, 4), 4, colour);
            case SETTINGS -> polygon(colour, at, -5, 0, 0, -5, 5, 0, 0, 5);
        }
    }

    /** Badges hang from the lower right corner, where neither comment nor title can be. */
    private void paintMarks(NodeShape shape) {
        double right = shape.box().right() - 8;
        for (Level level : Level.values()) {
            if (shape.node().marks().stream().anyMatch(mark -> mark.level() == level)) {
                String label = switch (level) {
                    case ERROR -> "error";
                    case WARNING -> "!";
                    case STAND_IN -> "stand-in";
                };
                double width = Math.max(12, TextStyle.SMALL.width(label) + 8);
                Box badge = new Box(right - width, shape.box().bottom() - 4, width, 12);
                pen.fill(badge, 6, theme.of(level));
                pen.text(label, badge.centre(), Align.CENTRE, TextStyle.SMALL, Theme.WHITE);
                right -= width + 3;
            }
        }
    }

    /** The Play button, which becomes a Stop button while the node plays. */
    public void paintButton(NodeShape shape, boolean playing) {
        Box button = shape.playButton();
        Colour colour = shape.node().kind().colour();
        pen.fill(button, button.width() / 2, Theme.WHITE);
        if (playing) {
            pen.fill(Box.around(button.centre(), 4.5), 1, colour);
        } else {
            polygon(colour, button.centre(), -3.5, -6, 6.5, 0, -3.5, 6);
        }
    }

    private void polygon(Colour colour, Point centre, double... offsets) {
        Point[] corners = new Point[offsets.length / 2];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = centre.plus(new Point(offsets[2 * i], offsets[2 * i + 1]));
        }
        pen.polygon(colour, corners);
    }
}
