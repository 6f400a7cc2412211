package dev.bellows.diagram.ui;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.Pen;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.diagram.scene.Viewport;
import dev.bellows.ui.shell.Appearance;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A small picture, such as a chart, in the colours and with the pen of the diagrams. Its units are pixels. */
public abstract class Sketch extends Canvas {
    protected Sketch(Composite parent) {
        this(parent, SWT.NONE);
    }

    /** @param style further style bits, such as those for scroll bars */
    protected Sketch(Composite parent, int style) {
        super(parent, style | SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        ScaledFonts fonts = new ScaledFonts(this);
        addListener(SWT.Paint, event -> {
            Pen pen = new SwtPen(event.gc, new Viewport(Point.ZERO, 1), fonts);
            Theme theme = Appearance.isDark() ? Theme.DARK : Theme.LIGHT;
            pen.fill(area(), 0, theme.ground());
            draw(pen, theme);
            pen.outline(area(), 0, Pen.Stroke.solid(theme.border().withOpacity(0.6), 1));
        });
        Appearance.onChange(this, this::redraw);
    }

    protected Box area() {
        return new Box(0, 0, getClientArea().width, getClientArea().height);
    }

    protected abstract void draw(Pen pen, Theme theme);
}
