package dev.bellows.audio.rules;

import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.SoundEvent;
import dev.bellows.model.graph.Node;
import java.util.HashMap;
import java.util.Map;

/** Two Sounds of one project with the same name, of which a script can reach only one. */
final class DuplicateEventName implements GraphRule {
    @Override
    public void check(AudioGraph graph, Findings findings) {
        Map<String, Node> seen = new HashMap<>();
        for (SoundEvent event : graph.events()) {
            Node first = seen.putIfAbsent(event.name(), event.sound());
            if (first != null && !event.name().isEmpty()) {
                findings.warning(
                        event.sound(),
                        "duplicate-event-name",
                        "the Sound with the id " + first.getId() + " is called " + event.name()
                                + " too; rename one of them");
            }
        }
    }
}
