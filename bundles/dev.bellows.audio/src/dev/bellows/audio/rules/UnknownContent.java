package dev.bellows.audio.rules;

import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.model.graph.Attribute;
import dev.bellows.model.graph.Item;
import dev.bellows.model.graph.Node;
import java.util.HashSet;
import java.util.Set;

/** Names, once each, the classes and keys that the catalogue lacks: a newer game's, or slips of the hand. */
final class UnknownContent implements GraphRule {
    @Override
    public void check(AudioGraph graph, Findings findings) {
        Set<String> named = new HashSet<>();
        checkKeys(graph, graph.model(), named, findings);
        for (Node node : graph.nodes()) {
            for (Item item : graph.unknownClasses(node)) {
                if (named.add(item.getClassName())) {
                    findings.warning(
                            item,
                            "unknown-audio-class",
                            "Bellows does not know the class " + item.getClassName()
                                    + "; it is kept, but neither checked nor played");
                }
            }
            checkKeys(graph, node, named, findings);
        }
    }

    private static void checkKeys(AudioGraph graph, Item item, Set<String> named, Findings findings) {
        for (Attribute attribute : graph.unknownKeys(item)) {
            if (named.add(item.getClassName() + " " + attribute.getKey())) {
                findings.add(
                        Severity.INFO,
                        attribute,
                        "unknown-audio-key",
                        "Bellows does not know the key '" + attribute.getKey() + "' of " + item.getClassName()
                                + "; it is kept, but has no effect here");
            }
        }
        item.getAttributes()
                .forEach(
                        attribute -> attribute.getItems().forEach(nested -> checkKeys(graph, nested, named, findings)));
    }
}
