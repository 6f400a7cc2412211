package dev.bellows.diagram.ui;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.ScenePainter;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.diagram.scene.Viewport;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;

/** The parts of the canvas that stand still, kept as a picture, so that a drag or a meter redraws only what moves. */
final class Backdrop {
    /** Everything that the picture depends on. */
    record Content(Scene scene, Viewport view, Theme theme, Set<String> leftOut, int width, int height) {}

    private static final double GRID = 32;

    private @Nullable Image picture;
    private @Nullable Content drawn;

    void paint(GC screen, Content content, ScaledFonts fonts) {
        Image current = picture;
        if (current == null || !content.equals(drawn)) {
            dispose();
            current = new Image(screen.getDevice(), content.width(), content.height());
            GC gc = new GC(current);
            draw(gc, content, fonts);
            gc.dispose();
            picture = current;
            drawn = content;
        }
        screen.drawImage(current, 0, 0);
    }

    /** Paints a part of the last picture again, over whatever has been drawn there since. */
    void bringToFront(GC screen, Box area) {
        Image current = picture;
        if (current != null) {
            screen.setAlpha(255);
            screen.setClipping((int) area.x(), (int) area.y(), (int) area.width(), (int) area.height());
            screen.drawImage(current, 0, 0);
            screen.setClipping((Rectangle) null);
        }
    }

    private static void draw(GC gc, Content content, ScaledFonts fonts) {
        Viewport view = content.view();
        Box visible = view.visible(content.width(), content.height());
        gc.setBackground(SwtPen.color(content.theme().ground()));
        gc.fillRectangle(0, 0, content.width(), content.height());
        gc.setBackground(SwtPen.color(content.theme().grid()));
        double step = GRID;
        while (step * view.zoom() < 20) {
            step *= 4;
        }
        Point first = view.toPixel(new Point(Math.ceil(visible.x() / step), Math.ceil(visible.y() / step)).times(step));
        double pixels = step * view.zoom();
        for (double x = first.x() % pixels; x < content.width(); x += pixels) {
            gc.fillRectangle((int) x, 0, 1, content.height());
        }
        for (double y = first.y() % pixels; y < content.height(); y += pixels) {
            gc.fillRectangle(0, (int) y, content.width(), 1);
        }
        new ScenePainter(new SwtPen(gc, view, fonts), content.theme(), view.zoom())
                .paint(content.scene(), visible, content.leftOut());
        Minimap.of(content.scene(), view, content.width(), content.height())
                .ifPresent(map -> map.paint(gc, fonts, content.theme()));
    }

    void dispose() {
        Image current = picture;
        if (current != null) {
            current.dispose();
        }
        picture = null;
    }
}
