package dev.bellows.diagram.paint;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Colour;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.scene.Curve;
import dev.bellows.diagram.scene.TextStyle;

/** The few strokes that a diagram is made of, in canvas units. */
public interface Pen {
    /** How a line looks. */
    record Stroke(Colour colour, double width, boolean dashed) {
        public static Stroke solid(Colour colour, double width) {
            return new Stroke(colour, width, false);
        }
    }

    /** Which end of a text lies at its point. */
    enum Align {
        LEFT,
        CENTRE,
        RIGHT
    }

    /** Fills a box whose corners have a radius; half the side gives a circle. */
    void fill(Box box, double radius, Colour colour);

    void outline(Box box, double radius, Stroke stroke);

    void polygon(Colour colour, Point... corners);

    void polyline(Stroke stroke, Point... points);

    /** Draws something that has a name as a whole, for a picture that can hold names. */
    default void named(String name, Runnable drawing) {
        drawing.run();
    }

    void curve(Curve curve, Stroke stroke);

    /** Writes one line, whose middle lies at the height of the point. */
    void text(String text, Point at, Align align, TextStyle style, Colour colour);
}
