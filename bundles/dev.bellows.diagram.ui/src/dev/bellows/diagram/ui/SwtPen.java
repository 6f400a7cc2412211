package dev.bellows.diagram.ui;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Colour;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.Pen;
import dev.bellows.diagram.scene.Curve;
import dev.bellows.diagram.scene.TextStyle;
import dev.bellows.diagram.scene.Viewport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;

/** Draws on an SWT surface. It converts to pixels itself, so that edges and text stay sharp at every zoom. */
record SwtPen(GC gc, Viewport view, ScaledFonts fonts) implements Pen {
    /** Some window systems wrap coordinates beyond this. */
    private static final int FAR = 16_000;

    SwtPen {
        gc.setAntialias(SWT.ON);
    }

    static Color color(Colour colour) {
        return new Color(colour.red(), colour.green(), colour.blue());
    }

    @Override
    public void fill(Box box, double radius, Colour colour) {
        Rectangle area = pixels(box);
        int arc = (int) Math.round(2 * radius * view.zoom());
        useForFilling(colour);
        if (arc < 3) {
            gc.fillRectangle(area);
        } else {
            gc.fillRoundRectangle(area.x, area.y, area.width, area.height, arc, arc);
        }
    }

    @Override
    public void outline(Box box, double radius, Stroke stroke) {
        Rectangle area = pixels(box);
        int arc = (int) Math.round(2 * radius * view.zoom());
        use(stroke);
        if (arc < 3) {
            gc.drawRectangle(area.x, area.y, area.width - 1, area.height - 1);
        } else {
            gc.drawRoundRectangle(area.x, area.y, area.width - 1, area.height - 1, arc, arc);
        }
    }

    @Override
    public void polygon(Colour colour, Point... corners) {
        Path path = through(corners);
        path.close();
        useForFilling(colour);
        gc.fillPath(path);
        path.dispose();
    }

    @Override
    public void polyline(Stroke stroke, Point... points) {
        Path path = through(points);
        use(stroke);
        gc.drawPath(path);
        path.dispose();
    }

    private Path through(Point[] points) {
        Path path = new Path(gc.getDevice());
        path.moveTo(x(points[0]), y(points[0]));
        for (Point point : points) {
            path.lineTo(x(point), y(point));
        }
        return path;
    }

    @Override
    public void curve(Curve curve, Stroke stroke) {
        Path path = new Path(gc.getDevice());
        path.moveTo(x(curve.from()), y(curve.from()));
        path.cubicTo(
                x(curve.first()), y(curve.first()), x(curve.second()), y(curve.second()), x(curve.to()), y(curve.to()));
        use(stroke);
        gc.drawPath(path);
        path.dispose();
    }

    @Override
    public void text(String text, Point at, Align align, TextStyle style, Colour colour) {
        gc.setFont(fonts.of(style, view.zoom()));
        gc.setAlpha(255);
        gc.setForeground(color(colour));
        var extent = gc.stringExtent(text);
        double before = switch (align) {
            case LEFT -> 0;
            case CENTRE -> extent.x / 2.0;
            case RIGHT -> extent.x;
        };
        gc.drawString(text, (int) Math.round(x(at) - before), Math.round(y(at) - extent.y / 2f), true);
    }

    private void useForFilling(Colour colour) {
        gc.setAlpha((int) (colour.opacity() * 255));
        gc.setBackground(color(colour));
    }

    private void use(Stroke stroke) {
        gc.setAlpha((int) (stroke.colour().opacity() * 255));
        gc.setForeground(color(stroke.colour()));
        LineAttributes line = new LineAttributes((float) Math.max(1, stroke.width() * view.zoom()));
        if (stroke.dashed()) {
            line.style = SWT.LINE_CUSTOM;
            line.dash = new float[] {5, 3};
        }
        gc.setLineAttributes(line);
    }

    private float x(Point point) {
        return (float) ((point.x() - view.origin().x()) * view.zoom());
    }

    private float y(Point point) {
        return (float) ((point.y() - view.origin().y()) * view.zoom());
    }

    private Rectangle pixels(Box box) {
        Point far = new Point(box.right(), box.bottom());
        int left = whole(x(box.corner()));
        int top = whole(y(box.corner()));
        return new Rectangle(left, top, Math.max(1, whole(x(far)) - left), Math.max(1, whole(y(far)) - top));
    }

    private static int whole(float pixel) {
        return Math.clamp(Math.round(pixel), -FAR, FAR);
    }
}
