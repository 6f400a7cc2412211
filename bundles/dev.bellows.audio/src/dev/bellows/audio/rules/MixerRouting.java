package dev.bellows.audio.rules;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.util.List;

/** A Sound stores its mixer input a second time; the two can part when a file is merged or edited as text. */
final class MixerRouting implements GraphRule {
    @Override
    public void check(AudioGraph graph, Findings findings) {
        for (Node sound : graph.nodes(Classes.SOUND)) {
            Values values = graph.values(sound);
            List<Link> routes = sound.getOutgoing().stream()
                    .filter(link -> link.getTarget().getClassName().equals(Classes.MIXER))
                    .toList();
            int port = values.integer("outStatePort");
            boolean agrees = routes.stream()
                    .anyMatch(link ->
                            link.getTargetPort() == port && link.getTarget().getId() == values.integer("outState"));
            if (!routes.isEmpty() && values.isWritten("outStatePort") && !agrees) {
                Link route = routes.getFirst();
                findings.warning(
                        Findings.placeOf(values, "outStatePort", sound),
                        "mixer-routing",
                        findings.named(sound) + " is linked to input " + route.getTargetPort() + " of Mixer "
                                + route.getTarget().getId() + ", but names input " + port + " of Mixer "
                                + values.integer("outState") + "; connect it again");
            }
        }
    }
}
