package dev.bellows.audio.diagram;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.ClassType;
import dev.bellows.audio.catalogue.ValueKind;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.model.graph.Node;
import dev.bellows.resource.text.ResourceName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The line or two on a node that tell it from others of its type: its samples, its effect, its first settings. */
final class NodeSummary {
    private static final int MOST_LINES = 2;

    private NodeSummary() {}

    static List<String> of(AudioGraph graph, Node node) {
        Values values = graph.values(node);
        List<String> lines = new ArrayList<>();
        List<Values> samples = values.items("Samples");
        if (samples.size() == 1) {
            ResourceName.parse(samples.getFirst().text("Filename")).ifPresent(name -> lines.add(name.fileName()));
        } else if (!samples.isEmpty()) {
            lines.add(samples.size() + " samples");
        }
        Optional<Values> effect = values.object("DSPObject");
        effect.ifPresent(dsp -> lines.add(dsp.type().map(ClassType::title).orElse(dsp.className())));
        Values settings = effect.orElse(values);
        for (AttributeType attribute :
                settings.type().map(ClassType::attributes).orElse(List.of())) {
            if (lines.size() < MOST_LINES && isTelling(attribute) && settings.isWritten(attribute.key())) {
                lines.add((attribute.title() + " " + settings.text(attribute.key()) + " " + attribute.unit()).strip());
            }
        }
        return lines;
    }

    private static boolean isTelling(AttributeType attribute) {
        return !attribute.internal() && (attribute.isNumeric() || attribute.kind() == ValueKind.CHOICE);
    }
}
