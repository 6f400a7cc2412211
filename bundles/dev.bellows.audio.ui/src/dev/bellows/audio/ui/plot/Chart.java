package dev.bellows.audio.ui.plot;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Diagram.PortStyle;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.Pen;
import dev.bellows.diagram.paint.Pen.Align;
import dev.bellows.diagram.paint.Pen.Stroke;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.diagram.scene.TextStyle;
import dev.bellows.diagram.ui.Sketch;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.swt.widgets.Composite;

/** One function between two axes. */
public class Chart extends Sketch {
    /** How many points of the function are drawn. */
    public static final int POINTS = 160;

    /**
     * What a chart shows.
     *
     * @param heights the function at {@link #POINTS} even steps along the axis, ends included
     */
    public record Trace(String title, Axis across, Axis up, double[] heights) {
        public static Trace of(String title, Axis across, Axis up, DoubleUnaryOperator function) {
            return new Trace(title, across, up, sample(across, function));
        }

        public static double[] sample(Axis across, DoubleUnaryOperator function) {
            double[] heights = new double[POINTS];
            for (int i = 0; i < POINTS; i++) {
                heights[i] = function.applyAsDouble(across.at(i / (POINTS - 1.0)));
            }
            return heights;
        }
    }

    private Trace trace = new Trace("", Axis.of(0, 1), Axis.of(0, 1), new double[0]);

    public Chart(Composite parent) {
        super(parent);
    }

    public Trace trace() {
        return trace;
    }

    public void show(Trace next) {
        trace = next;
        redraw();
    }

    /** The box within the labels. */
    protected Box frame() {
        return new Box(36, 20, Math.max(1, area().width() - 48), Math.max(1, area().height() - 38));
    }

    protected Point pixelOf(double x, double y) {
        Box frame = frame();
        double share = trace.up().share(y);
        return new Point(
                frame.x() + frame.width() * trace.across().share(x),
                frame.bottom() - frame.height() * (Double.isNaN(share) ? 0 : Math.clamp(share, 0, 1)));
    }

    protected Point valueAt(Point pixel) {
        Box frame = frame();
        return new Point(
                trace.across().at((pixel.x() - frame.x()) / frame.width()),
                trace.up().at((frame.bottom() - pixel.y()) / frame.height()));
    }

    @Override
    protected void draw(Pen pen, Theme theme) {
        Box frame = frame();
        pen.text(trace.title(), new Point(6, 10), Align.LEFT, TextStyle.SMALL, theme.text());
        Stroke grid = Stroke.solid(theme.border().withOpacity(0.45), 1);
        for (double tick : trace.across().ticks()) {
            double x = pixelOf(tick, 0).x();
            pen.polyline(grid, new Point(x, frame.y()), new Point(x, frame.bottom()));
            pen.text(
                    Axis.label(tick),
                    new Point(x, frame.bottom() + 9),
                    Align.CENTRE,
                    TextStyle.SMALL,
                    theme.faintText());
        }
        for (double tick : trace.up().ticks()) {
            double y = pixelOf(trace.across().low(), tick).y();
            pen.polyline(grid, new Point(frame.x(), y), new Point(frame.right(), y));
            pen.text(Axis.label(tick), new Point(frame.x() - 4, y), Align.RIGHT, TextStyle.SMALL, theme.faintText());
        }
        double[] heights = trace.heights();
        Point[] points = new Point[heights.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = pixelOf(trace.across().at(i / (points.length - 1.0)), heights[i]);
        }
        if (points.length > 1) {
            pen.polyline(Stroke.solid(theme.of(PortStyle.VALUE), 1.8), points);
        }
    }
}
