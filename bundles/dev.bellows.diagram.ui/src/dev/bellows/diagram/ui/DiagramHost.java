package dev.bellows.diagram.ui;

import dev.bellows.diagram.Diagram.End;
import dev.bellows.diagram.Diagram.Port;
import dev.bellows.diagram.Diagram.Wire;
import dev.bellows.diagram.Point;
import dev.bellows.ui.shell.Picker.Choice;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The domain behind a canvas. The canvas changes nothing itself: it asks the host, which makes one undoable edit for
 * each call and then shows the canvas a new scene. Called on the UI thread.
 */
public interface DiagramHost {
    /** A port from which a wire is being drawn. */
    record Loose(End end, boolean output) {
        /** The wire between this port and one on the other side. */
        public Wire to(End other) {
            return output ? new Wire(end, other) : new Wire(other, end);
        }
    }

    /** Gives nodes new upper left corners. */
    void move(Map<String, Point> corners);

    /** Whether the user decides where nodes lie. If not, Arrange is not offered. */
    default boolean keepsPositions() {
        return true;
    }

    /** Whether dragged nodes may be dropped on another, which then gets them in place of a move. */
    default boolean canDrop(Set<String> nodes, String target) {
        return false;
    }

    default void drop(Set<String> nodes, String target) {}

    /** Why a wire may not be made, in a sentence; empty when it may. Its input may be a hidden one. */
    Optional<String> refusal(Wire wire);

    /** Makes a wire, in place of another when that one was picked up and moved. */
    void connect(Wire wire, Optional<Wire> replaced);

    void delete(Selection selection);

    /** The nodes that can be added at a point: all of them, or those that fit a loose wire, which they then take. */
    List<Choice> palette(Point at, Optional<Loose> wire);

    /** The inputs of a node that are switched off. */
    List<Port> hiddenInputs(String node);

    void showInput(End input);

    /** A double click or Enter on a node. */
    void open(String node);

    /** A node's Play button, or Space, for which no node need be selected. */
    void play(Optional<String> node);

    /** What a port is for, shown on hover. */
    String help(Loose port);
}
