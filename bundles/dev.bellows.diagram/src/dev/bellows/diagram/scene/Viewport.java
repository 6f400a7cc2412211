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

    /** Shows a box in the middle of a window, whole, and no larger than life. */
    public static Viewport fitting(Box box, double width, double height) {
        double room = Math.min((width - 2 * FIT_MARGIN) / box.width(), (height - 2 * FIT_MARGIN) / box.height());
        double zoom = Double.isNaN(room) ? 1 : Math.clamp(room, FARTHEST, 1);
        return new Viewport(Point.ZERO, zoom).centredOn(box.centre(), width, height);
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
