package dev.bellows.diagram.ui;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.Pen;
import dev.bellows.diagram.paint.Pen.Stroke;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.diagram.scene.Viewport;
import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/**
 * The whole scene in a corner of the canvas, with a frame around the part in view.
 *
 * @param area where it lies, in pixels
 * @param view maps the canvas into that area
 */
record Minimap(Scene scene, Box area, Viewport view, Box visible) {
    private static final double WIDTH = 170;
    private static final double HEIGHT = 115;
    private static final double MARGIN = 10;

    /** There is none while the whole scene is in view, or when the window is too small for one. */
    static Optional<Minimap> of(Scene scene, Viewport main, int width, int height) {
        Box visible = main.visible(width, height);
        Box bounds = scene.bounds();
        if (scene.nodes().isEmpty() || visible.contains(bounds) || width < 2.5 * WIDTH || height < 2.5 * HEIGHT) {
            return Optional.empty();
        }
        Box area = new Box(width - WIDTH - MARGIN, height - HEIGHT - MARGIN, WIDTH, HEIGHT);
        double zoom = Math.min((WIDTH - MARGIN) / bounds.width(), (HEIGHT - MARGIN) / bounds.height());
        Viewport view = new Viewport(bounds.centre().minus(area.centre().times(1 / zoom)), zoom);
        return Optional.of(new Minimap(scene, area, view, visible));
    }

    void paint(GC gc, ScaledFonts fonts, Theme theme) {
        Pen pixels = new SwtPen(gc, new Viewport(Point.ZERO, 1), fonts);
        pixels.fill(area, 4, theme.body().withOpacity(0.92));
        pixels.outline(area, 4, Stroke.solid(theme.border(), 1));
        gc.setClipping((int) area.x() + 1, (int) area.y() + 1, (int) area.width() - 2, (int) area.height() - 2);
        Pen pen = new SwtPen(gc, view, fonts);
        for (NodeShape node : scene.nodes()) {
            pen.fill(node.box(), 0, node.node().kind().colour());
        }
        pen.fill(visible, 0, theme.selection().withOpacity(0.12));
        pen.outline(visible, 0, Stroke.solid(theme.selection(), 1));
        gc.setClipping((Rectangle) null);
    }
}
