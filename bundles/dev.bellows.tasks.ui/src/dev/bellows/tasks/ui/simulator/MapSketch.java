package dev.bellows.tasks.ui.simulator;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.Pen;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.diagram.scene.TextStyle;
import dev.bellows.diagram.ui.Sketch;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.model.tasks.value.Location;
import dev.bellows.tasks.diagram.TaskDiagram;
import dev.bellows.tasks.simulator.Access;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.ui.shell.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A player's map markers, with north up. It spans all tasks, so that markers keep their places as they come and go. */
final class MapSketch extends Sketch {
    private static final double MARGIN = 18;
    private static final double RADIUS = 5;
    private static final double LEAST_SPAN = 100;

    private List<LiveTask> markers = List.of();
    private Optional<LiveTask> chosen = Optional.empty();
    private Predicate<LiveTask> held = _ -> false;
    private Box world = new Box(0, 0, 0, 0);

    MapSketch(Composite parent, SessionAccess access) {
        super(parent);
        addListener(
                SWT.MouseDown,
                event -> markerAt(event).ifPresent(task -> access.with(session -> session.choose(task))));
        addListener(SWT.MouseDoubleClick, event -> markerAt(event).ifPresent(_ -> access.takeOrLeave()));
        addListener(
                SWT.MouseMove,
                event -> setToolTipText(markerAt(event)
                        .map(task -> Texts.literal(task.title() + "\n" + task.position()))
                        .orElse("")));
    }

    void show(Session session, List<LiveTask> shown) {
        markers = shown;
        chosen = session.task();
        Access access = session.system().access();
        Optional<Executor> player = session.player();
        held = task -> player.filter(viewer -> access.has(viewer, task)).isPresent();
        world = session.system().tasks().stream()
                .map(task -> Box.around(ground(task), 0))
                .reduce(Box::union)
                .orElse(world);
        redraw();
    }

    private static Point ground(LiveTask task) {
        return new Point(task.position().x(), -task.position().z());
    }

    /** Pixels for each metre. */
    private double scale(Box area) {
        Box room = area.grown(-MARGIN);
        return Math.max(
                Double.MIN_NORMAL,
                Math.min(
                        room.width() / Math.max(LEAST_SPAN, world.width()),
                        room.height() / Math.max(LEAST_SPAN, world.height())));
    }

    private Point pixel(LiveTask task, Box area) {
        return area.centre().plus(ground(task).minus(world.centre()).times(scale(area)));
    }

    private Optional<LiveTask> markerAt(Event event) {
        Point pointer = new Point(event.x, event.y);
        Box area = area();
        return markers.stream()
                .filter(task -> pixel(task, area).distanceTo(pointer) <= 2 * RADIUS)
                .min(Comparator.comparingDouble(task -> pixel(task, area).distanceTo(pointer)));
    }

    @Override
    protected void draw(Pen pen, Theme theme) {
        Box area = area();
        ruler(pen, theme, area);
        if (markers.isEmpty()) {
            pen.text("No markers", area.centre(), Pen.Align.CENTRE, TextStyle.LABEL, theme.faintText());
        }
        Set<Point> taken = new HashSet<>();
        for (LiveTask task : markers) {
            Point at = pixel(task, area);
            if (taken.add(new Point(Math.rint(at.x() / RADIUS), Math.rint(at.y() / RADIUS))) || held.test(task)) {
                marker(pen, theme, task, at);
            }
        }
        chosen.filter(markers::contains).ifPresent(task -> {
            Point at = pixel(task, area);
            marker(pen, theme, task, at);
            pen.outline(Box.around(at, RADIUS + 4), RADIUS + 4, Pen.Stroke.solid(theme.selection(), 2));
        });
        labels(pen, theme, area);
    }

    private void marker(Pen pen, Theme theme, LiveTask task, Point at) {
        pen.fill(Box.around(at, RADIUS), task.children().isEmpty() ? RADIUS : 0, TaskDiagram.colourOf(task.state()));
        if (held.test(task)) {
            pen.fill(Box.around(at, 2), 2, theme.ground());
        }
    }

    /** Names the chosen marker, and as many others as cover nothing. */
    private void labels(Pen pen, Theme theme, Box area) {
        List<LiveTask> named = Stream.concat(
                        chosen.filter(markers::contains).stream(),
                        markers.size() > 40 ? Stream.empty() : markers.stream())
                .distinct()
                .toList();
        List<Box> used = new ArrayList<>(named.stream()
                .map(task -> Box.around(pixel(task, area), RADIUS))
                .toList());
        for (LiveTask task : named) {
            String text = TextStyle.SMALL
                    .wrap(Texts.oneLine(task.title()), area.width() - 8)
                    .getFirst();
            double width = TextStyle.SMALL.width(text);
            Point at = pixel(task, area);
            double left = Math.max(2, Math.min(at.x() - width / 2, area.width() - width - 2));
            Box label = new Box(left, at.y() + RADIUS + 2, width, 11);
            if (chosen.equals(Optional.of(task)) || used.stream().noneMatch(label::overlaps)) {
                used.add(label);
                pen.text(text, label.centre(), Pen.Align.CENTRE, TextStyle.SMALL, theme.text());
            }
        }
    }

    private void ruler(Pen pen, Theme theme, Box area) {
        double metres = Math.pow(10, Math.floor(Math.log10(area.width() / 2 / scale(area))));
        if (metres >= 1 && metres < Location.REACH) {
            Point end = new Point(area.width() - 6, 8);
            Point start = end.minus(new Point(metres * scale(area), 0));
            pen.polyline(Pen.Stroke.solid(theme.border(), 2), start, end);
            pen.text(
                    (long) metres + " m",
                    start.minus(new Point(4, 0)),
                    Pen.Align.RIGHT,
                    TextStyle.SMALL,
                    theme.faintText());
        }
    }
}
