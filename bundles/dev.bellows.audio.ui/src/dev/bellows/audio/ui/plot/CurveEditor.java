package dev.bellows.audio.ui.plot;

import dev.bellows.audio.catalogue.Curve;
import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.diagram.Box;
import dev.bellows.diagram.Diagram.PortStyle;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.Pen;
import dev.bellows.diagram.paint.Theme;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/**
 * A curve whose points can be dragged, past the edge too, which widens the chart. A double click adds a point and
 * Delete removes one. On the keyboard, Page Up and Page Down choose a point, the arrows move it and Insert adds one.
 */
public final class CurveEditor extends Chart {
    private static final double REACH_PIXELS = 8;
    private static final double KEY_PIXELS = 4;

    private final Consumer<List<Curve.Point>> edited;
    private List<Curve.Point> points = new ArrayList<>();
    private int chosen = -1;
    private boolean dragging;
    private boolean moved;

    public CurveEditor(Composite parent, Consumer<List<Curve.Point>> edited) {
        super(parent);
        this.edited = edited;
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseMove, event -> {
            if (dragging) {
                moveChosen(new Point(event.x, event.y));
            }
        });
        addListener(SWT.MouseUp, _ -> commit());
        addListener(SWT.MouseDoubleClick, event -> {
            if (chosen < 0) {
                add(valueAt(new Point(event.x, event.y)));
            }
        });
        addListener(SWT.KeyDown, this::key);
        addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    }

    public void show(Curve curve) {
        if (dragging) {
            return;
        }
        points = new ArrayList<>(curve.points());
        chosen = Math.min(chosen, points.size() - 1);
        redrawWith(
                covering(points.stream().mapToDouble(Curve.Point::x).summaryStatistics()),
                covering(points.stream().mapToDouble(Curve.Point::y).summaryStatistics()));
    }

    private static Axis covering(DoubleSummaryStatistics values) {
        double low = values.getMin() < 0 ? -Axis.roundUp(-values.getMin()) : 0;
        return Axis.of(low, values.getMax() > 1 ? Axis.roundUp(values.getMax()) : 1);
    }

    private void redrawWith(Axis across, Axis up) {
        String title = chosen < 0
                ? "Double-click to add a point"
                : Numbers.format(points.get(chosen).x(), 3) + " gives "
                        + Numbers.format(points.get(chosen).y(), 3);
        show(new Trace(
                title, across, up, points.isEmpty() ? new double[0] : Trace.sample(across, new Curve(points)::at)));
    }

    private Point pixelOf(int index) {
        return pixelOf(points.get(index).x(), points.get(index).y());
    }

    private void choose(int index) {
        chosen = index;
        redrawWith(trace().across(), trace().up());
    }

    private void press(Event event) {
        setFocus();
        int found = -1;
        for (int index = 0; index < points.size(); index++) {
            if (pixelOf(index).distanceTo(new Point(event.x, event.y)) <= REACH_PIXELS) {
                found = index;
            }
        }
        dragging = found >= 0 && event.button == 1;
        choose(found);
    }

    /** A point stays between its neighbours. */
    private void moveChosen(Point pixel) {
        Point value = valueAt(pixel);
        Curve.Point old = points.get(chosen);
        double least = chosen > 0 ? points.get(chosen - 1).x() : -Double.MAX_VALUE;
        double most = chosen + 1 < points.size() ? points.get(chosen + 1).x() : Double.MAX_VALUE;
        double x = Math.clamp(rounded(value.x(), trace().across()), least, most);
        points.set(chosen, new Curve.Point(x, rounded(value.y(), trace().up()), old.shape(), old.modifier()));
        moved = true;
        choose(chosen);
    }

    private static double rounded(double value, Axis axis) {
        double step = Axis.roundUp((axis.high() - axis.low()) / 200);
        return Math.round(value / step) * step;
    }

    private void add(Point value) {
        double x = rounded(value.x(), trace().across());
        chosen = (int) points.stream().filter(point -> point.x() <= x).count();
        points.add(chosen, new Curve.Point(x, rounded(value.y(), trace().up()), "Linear", 1));
        moved = true;
        commit();
    }

    private void key(Event key) {
        if (key.keyCode == SWT.INSERT) {
            double from =
                    chosen < 0 ? trace().across().low() : points.get(chosen).x();
            double to = chosen + 1 < points.size()
                    ? points.get(chosen + 1).x()
                    : trace().across().high();
            add(new Point((from + to) / 2, new Curve(points).at((from + to) / 2)));
        } else if (!points.isEmpty() && (key.keyCode == SWT.PAGE_UP || key.keyCode == SWT.PAGE_DOWN)) {
            choose(Math.floorMod(chosen + (key.keyCode == SWT.PAGE_DOWN ? 1 : -1), points.size()));
        } else if (chosen >= 0) {
            editChosen(key.keyCode);
            commit();
        }
    }

    private void editChosen(int keyCode) {
        switch (keyCode) {
            case SWT.ARROW_LEFT -> moveChosen(pixelOf(chosen).plus(new Point(-KEY_PIXELS, 0)));
            case SWT.ARROW_RIGHT -> moveChosen(pixelOf(chosen).plus(new Point(KEY_PIXELS, 0)));
            case SWT.ARROW_UP -> moveChosen(pixelOf(chosen).plus(new Point(0, -KEY_PIXELS)));
            case SWT.ARROW_DOWN -> moveChosen(pixelOf(chosen).plus(new Point(0, KEY_PIXELS)));
            case SWT.DEL, SWT.BS -> {
                points.remove(chosen);
                chosen = -1;
                moved = true;
            }
            default -> {}
        }
    }

    private void commit() {
        dragging = false;
        if (moved) {
            moved = false;
            edited.accept(List.copyOf(points));
        }
    }

    @Override
    protected void draw(Pen pen, Theme theme) {
        super.draw(pen, theme);
        for (int index = 0; index < points.size(); index++) {
            pen.fill(Box.around(pixelOf(index), 4), 4, theme.of(index == chosen ? PortStyle.STREAM : PortStyle.VALUE));
        }
    }
}
