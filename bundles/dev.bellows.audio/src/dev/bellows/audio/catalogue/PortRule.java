package dev.bellows.audio.catalogue;

import dev.bellows.model.graph.Graph;
import java.util.List;
import java.util.Optional;

/** Gives the ports that depend on a node's settings, or on the file that it refers to. */
@FunctionalInterface
public interface PortRule {
    PortRule NONE = (_, _) -> List.of();

    /** @param file the graph that the node refers to; empty when it refers to none, or to one that is absent */
    List<Port> ports(Values values, Optional<Graph> file);
}
