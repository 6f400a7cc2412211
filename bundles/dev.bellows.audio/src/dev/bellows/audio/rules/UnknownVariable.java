package dev.bellows.audio.rules;

import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.model.graph.Node;
import dev.bellows.resource.text.ResourceName;

/** A node that names a variable which its config does not declare. */
final class UnknownVariable implements GraphRule {
    @Override
    public void check(AudioGraph graph, Findings findings) {
        for (Node node : graph.nodes()) {
            Values values = graph.values(node);
            String name = values.text("varName");
            if (!name.isEmpty()
                    && graph.variable(node).isEmpty()
                    && graph.library().variables(values.text("varResource")).isPresent()) {
                String file = ResourceName.parse(values.text("varResource"))
                        .orElseThrow()
                        .fileName();
                findings.warning(
                        Findings.placeOf(values, "varName", node),
                        "unknown-audio-variable",
                        file + " declares no variable " + name);
            }
        }
    }
}
