package dev.bellows.diagram.scene;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Point;

/**
 * The part of the canvas that a window shows.
 *
 * @param origin the canvas point at the window's upper left corner
 * @param zoom pixels for each canvas unit
 */
public record Viewport(Point origin, double zoom) {
    private static final double FARTHEST = 0.02;
    private static final double NEAREST = 4;
    private static final double FIT_MARGIN = 24;
    private static final double BARELY_READABLE = 0.45;
    private static final double READABLE = 0.7;
    private static final int PLACES_TRIED = 200;

    /** Shows a box in the middle of a window, whole, and no larger than life. */
    public static Viewport fitting(Box box, double width, double height) {
        double room = Math.min((width - 2 * FIT_MARGIN) / box.width(), (height - 2 * FIT_MARGIN) / box.height());
        double zoom = Double.isNaN(room) ? 1 : Math.clamp(room, FARTHEST, 1);
        return new Viewport(Point.ZERO, zoom).centredOn(box.centre(), width, height);
    }

    /** The first view of a scene: all of it if its names can then be read, and else its most crowded part. */
    public static Viewport opening(Scene scene, double width, double height) {
        Box all = scene.bounds();
        Viewport whole = fitting(all, width, height);
        if (whole.zoom >= BARELY_READABLE || scene.nodes().isEmpty()) {
            return whole;
        }
        double halfWidth = (width / 2 - FIT_MARGIN) / READABLE;
        double halfHeight = (height / 2 - FIT_MARGIN) / READABLE;
        Point best = all.centre();
        long most = 0;
        for (int i = 0; i < scene.nodes().size(); i += 1 + scene.nodes().size() / PLACES_TRIED) {
            Point node = scene.nodes().get(i).box().centre();
            Point centre = new Point(
                    within(node.x(), all.x() + halfWidth, all.right() - halfWidth),
                    within(node.y(), all.y() + halfHeight, all.bottom() - halfHeight));
            Box view = new Viewport(Point.ZERO, READABLE)
                    .centredOn(centre, width, height)
                    .visible(width, height);
            long shown = scene.nodes().stream()
                    .filter(other -> view.contains(other.box()))
                    .count();
            if (shown > most) {
                most = shown;
                best = centre;
            }
        }
        return new Viewport(Point.ZERO, READABLE).centredOn(best, width, height);
    }

    private static double within(double wanted, double least, double most) {
        return least < most ? Math.clamp(wanted, least, most) : (least + most) / 2;
    }

    public Viewport centredOn(Point centre, double width, double height) {
        return new Viewport(centre.minus(new Point(width, height).times(0.5 / zoom)), zoom);
    }

    public Point toCanvas(Point pixel) {
        return origin.plus(pixel.times(1 / zoom));
    }

    public Point toPixel(Point point) {
        return point.minus(origin).times(zoom);
    }

    public Box visible(double width, double height) {
        return new Box(origin.x(), origin.y(), width / zoom, height / zoom);
    }

    /** With the content moved by some pixels. */
    public Viewport panned(Point pixels) {
        return new Viewport(origin.minus(pixels.times(1 / zoom)), zoom);
    }

    /** Zoomed so that what lies under a pixel stays there. */
    public Viewport zoomed(double factor, Point pixel) {
        double next = Math.clamp(zoom * factor, FARTHEST, NEAREST);
        return new Viewport(toCanvas(pixel).minus(pixel.times(1 / next)), next);
    }
}
