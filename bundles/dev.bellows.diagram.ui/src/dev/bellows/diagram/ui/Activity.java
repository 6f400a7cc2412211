package dev.bellows.diagram.ui;

import dev.bellows.diagram.Diagram.End;
import java.util.Map;
import java.util.Set;

/**
 * What is going on in a running graph, drawn over the diagram.
 *
 * @param playing the nodes whose button shows Stop
 * @param levels for each node that is at work, how full its meter is, from 0 to 1; wires between such nodes are lit
 * @param values the current value of outputs, as text
 */
public record Activity(Set<String> playing, Map<String, Double> levels, Map<End, String> values) {
    public static final Activity IDLE = new Activity(Set.of(), Map.of(), Map.of());
}
