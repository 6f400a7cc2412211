package dev.bellows.audio.ui.preview;

import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.engine.plan.Attenuation;
import dev.bellows.audio.engine.scene.Pose;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.ui.plot.Axis;
import dev.bellows.diagram.Box;
import dev.bellows.diagram.Colour;
import dev.bellows.diagram.Diagram.PortStyle;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.Pen;
import dev.bellows.diagram.paint.Pen.Align;
import dev.bellows.diagram.paint.Pen.Stroke;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.diagram.scene.TextStyle;
import dev.bellows.diagram.ui.Sketch;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** The ground from above, with the listener, the emitter and its ranges. North is up. */
public final class ScenePad extends Sketch {
    private static final double USUAL_METRES = 8;
    private static final double GRIP_PIXELS = 9;
    private static final double KEY_PIXELS = 6;
    private static final double KEY_DEGREES = 15;

    private Scene scene = new Scene();
    private List<Attenuation> ranges = List.of();
    private double metresToEdge = USUAL_METRES;
    private double fitted;
    private boolean onEmitter;

    ScenePad(Composite parent) {
        super(parent);
        setToolTipText("""
                Click or drag to move the listener (blue), or drag the emitter (orange).
                The right button turns what was moved last, and the wheel zooms.
                Keys: the arrows move, with Shift they turn, and Space changes between the two.""");
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & (SWT.BUTTON1 | SWT.BUTTON3)) != 0) {
                point(new Point(event.x, event.y), (event.stateMask & SWT.BUTTON3) != 0);
            }
        });
        addListener(SWT.MouseVerticalWheel, event -> {
            metresToEdge = Math.clamp(metresToEdge * (event.count > 0 ? 0.8 : 1.25), 1, 20_000);
            redraw();
        });
        addListener(SWT.KeyDown, this::key);
        addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    }

    /** Shows a scene, zoomed to the widest range whenever that changes. */
    void show(Scene shown, List<Attenuation> attenuations) {
        scene = shown;
        ranges = attenuations;
        double widest =
                ranges.stream().mapToDouble(Attenuation::outerRange).max().orElse(USUAL_METRES);
        if (widest != fitted) {
            fitted = widest;
            metresToEdge = Math.max(1, widest * 1.15);
        }
        redraw();
    }

    private double pixelsPerMetre() {
        return Math.max(1, Math.min(area().width(), area().height())) / 2 / metresToEdge;
    }

    private Point pixelOf(Pose pose) {
        return area().centre().plus(new Point(pose.east(), -pose.north()).times(pixelsPerMetre()));
    }

    private Pose held() {
        return onEmitter ? scene.emitter() : scene.listener();
    }

    private void press(Event event) {
        setFocus();
        Point pixel = new Point(event.x, event.y);
        if (event.button == 1) {
            double toEmitter = pixel.distanceTo(pixelOf(scene.emitter()));
            onEmitter = toEmitter < GRIP_PIXELS && toEmitter < pixel.distanceTo(pixelOf(scene.listener()));
        }
        point(pixel, event.button == 3);
    }

    private void point(Point pixel, boolean turning) {
        if (turning) {
            Point way = pixel.minus(pixelOf(held()));
            place(new Pose(held().east(), held().north(), Math.toDegrees(Math.atan2(-way.x(), -way.y()))));
        } else {
            Point metres = pixel.minus(area().centre()).times(1 / pixelsPerMetre());
            place(new Pose(metres.x(), -metres.y(), held().heading()));
        }
    }

    private void key(Event key) {
        int right = key.keyCode == SWT.ARROW_RIGHT ? 1 : key.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        int down = key.keyCode == SWT.ARROW_DOWN ? 1 : key.keyCode == SWT.ARROW_UP ? -1 : 0;
        if (key.character == ' ') {
            onEmitter = !onEmitter;
        } else if ((key.stateMask & SWT.SHIFT) != 0) {
            place(new Pose(held().east(), held().north(), held().heading() - right * KEY_DEGREES));
        } else {
            point(pixelOf(held()).plus(new Point(right, down).times(KEY_PIXELS)), false);
        }
    }

    private void place(Pose pose) {
        scene.place(onEmitter ? scene.listener() : pose, onEmitter ? pose : scene.emitter());
        redraw();
    }

    @Override
    protected void draw(Pen pen, Theme theme) {
        Point emitter = pixelOf(scene.emitter());
        Colour sound = theme.of(PortStyle.STREAM);
        for (Attenuation range : ranges) {
            double outer = range.outerRange() * pixelsPerMetre();
            double inner = range.innerRange() * pixelsPerMetre();
            pen.fill(Box.around(emitter, outer), outer, sound.withOpacity(0.08));
            pen.outline(Box.around(emitter, outer), outer, new Stroke(sound, 1, true));
            pen.outline(Box.around(emitter, inner), inner, Stroke.solid(sound, 1));
        }
        marker(pen, scene.emitter(), sound);
        marker(pen, scene.listener(), theme.of(PortStyle.VALUE));
        double apart = emitter.distanceTo(pixelOf(scene.listener())) / pixelsPerMetre();
        pen.text(Numbers.format(apart, 1) + " m apart", new Point(6, 10), Align.LEFT, TextStyle.SMALL, theme.text());
        double bar = Axis.roundUp(metresToEdge / 5);
        Point start = new Point(6, area().bottom() - 6);
        pen.polyline(Stroke.solid(theme.faintText(), 1), start, start.plus(new Point(bar * pixelsPerMetre(), 0)));
        pen.text(
                Numbers.format(bar) + " m",
                start.plus(new Point(0, -8)),
                Align.LEFT,
                TextStyle.SMALL,
                theme.faintText());
    }

    private void marker(Pen pen, Pose pose, Colour colour) {
        Point at = pixelOf(pose);
        Point ahead = new Point(-Math.sin(Math.toRadians(pose.heading())), -Math.cos(Math.toRadians(pose.heading())));
        Point aside = new Point(-ahead.y(), ahead.x()).times(4);
        pen.polygon(colour, at.plus(ahead.times(12)), at.plus(aside), at.minus(aside));
        pen.fill(Box.around(at, 5), 5, colour);
    }
}
