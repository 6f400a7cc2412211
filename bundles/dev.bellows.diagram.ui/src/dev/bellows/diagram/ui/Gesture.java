package dev.bellows.diagram.ui;

import dev.bellows.diagram.Point;
import java.util.Set;

/** One drag of the mouse, from press to release. Points are pixels of the canvas. */
interface Gesture {
    /** No button is held. */
    Gesture NONE = _ -> {};

    void drag(Point pixel);

    /** The button was released. A gesture that Escape ends never gets here. */
    default void finish(Point pixel) {}

    default void paint(Overlay overlay) {}

    /** The nodes that this gesture draws itself, with their wires. */
    default Set<String> carried() {
        return Set.of();
    }
}
