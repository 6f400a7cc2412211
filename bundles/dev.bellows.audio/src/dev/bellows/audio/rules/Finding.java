package dev.bellows.audio.rules;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.model.graph.Node;
import java.util.Optional;

/**
 * A problem, and the node that shows it in a diagram.
 *
 * @param node empty for a problem of the file as a whole
 * @param problem placed in the text that the graph was read from; at its start for what was added since
 */
public record Finding(Optional<Node> node, Problem problem) {}
