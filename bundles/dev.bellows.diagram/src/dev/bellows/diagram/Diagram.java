package dev.bellows.diagram;

import java.util.List;
import java.util.Optional;

/** A graph to be drawn. Nodes and groups share one space of ids. A wire whose end is missing is not drawn. */
public record Diagram(List<Node> nodes, List<Wire> wires, List<Group> groups) {
    public static final Diagram EMPTY = new Diagram(List.of(), List.of(), List.of());

    /**
     * One box of the diagram.
     *
     * @param position its upper left corner; without one, it is placed automatically
     * @param details a few short lines shown under the ports
     */
    public record Node(
            String id,
            String title,
            Kind kind,
            Optional<Point> position,
            Ports ports,
            List<String> details,
            String comment,
            List<Mark> marks) {}

    /**
     * What nodes of one type have in common.
     *
     * @param playable whether the node carries a Play button
     */
    public record Kind(String title, Colour colour, boolean rounded, boolean playable) {}

    /**
     * The ports that a node shows.
     *
     * @param hidden how many more inputs the user could switch on
     */
    public record Ports(List<Port> inputs, List<Port> outputs, int hidden) {}

    /** A place for wires. Its id is unique among the node's inputs, or among its outputs. */
    public record Port(String id, String label, PortStyle style) {}

    /** What flows through a port, shown by shape as well as by colour. */
    public enum PortStyle {
        /** The main flow: a thick wire to a triangle. */
        STREAM,
        /** A number: a thin wire to a circle. */
        VALUE,
        /** Settings: a dashed wire to a diamond. */
        SETTINGS
    }

    /** One port of one node. */
    public record End(String node, String port) {}

    /** A wire from an output to an input. */
    public record Wire(End from, End to) {}

    /** A frame around some nodes. */
    public record Group(String id, String title, Colour colour, List<String> members) {}

    /** Something to know about a node, shown as a badge that tells its text on hover. */
    public record Mark(Level level, String text) {}

    /** The kinds of mark, gravest first. */
    public enum Level {
        ERROR,
        WARNING,
        /** The node, or a part of it, is a substitute for something absent. */
        STAND_IN
    }
}
