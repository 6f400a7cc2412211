package dev.bellows.audio.graph;

import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.Origin;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.model.graph.Element;
import dev.bellows.model.graph.Node;
import java.util.ArrayList;
import java.util.List;

/** Looks for what one node refers to and lacks. */
final class Absences {
    private final AudioGraph graph;
    private final Node node;
    private final Values values;
    private final List<StandIn> found = new ArrayList<>();

    Absences(AudioGraph graph, Node node) {
        this.graph = graph;
        this.node = node;
        this.values = graph.values(node);
    }

    List<StandIn> find() {
        values.absentPreset().ifPresent(reference -> add(StandIn.Kind.PRESET, reference, node));
        values.object("DSPObject")
                .flatMap(Values::absentPreset)
                .ifPresent(reference -> add(StandIn.Kind.PRESET, reference, node));
        graph.type(node).refersTo().ifPresent(this::findFile);
        for (String key : List.of("varResource", "varLocalResource")) {
            if (graph.library().variables(values.text(key)).isEmpty()) {
                add(StandIn.Kind.VARIABLES, values, key);
            }
        }
        for (Values sample : values.items("Samples")) {
            if (!graph.library().exists(sample.text("Filename"))) {
                add(StandIn.Kind.SAMPLE, sample, "Filename");
            }
        }
        return found;
    }

    private void findFile(GraphKind kind) {
        if (graph.referenced(node).isEmpty()) {
            StandIn.Kind absent = switch (kind) {
                case SIGNAL -> StandIn.Kind.SIGNAL;
                case MIXER -> StandIn.Kind.MIXER;
                case PROJECT -> StandIn.Kind.PROJECT;
            };
            add(absent, values, "res");
        }
    }

    private void add(StandIn.Kind kind, Values owner, String key) {
        add(
                kind,
                owner.text(key),
                owner.origin(key) == Origin.OWN ? owner.written(key).orElseThrow() : node);
    }

    private void add(StandIn.Kind kind, String reference, Element place) {
        if (!reference.isBlank()) {
            found.add(new StandIn(kind, reference, node, place, graph.library().exists(reference)));
        }
    }
}
