package dev.bellows.audio.graph;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.ClassType;
import dev.bellows.model.graph.Attribute;
import dev.bellows.model.graph.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A key that the catalogue knows, as it stands in a file. */
public record WrittenValue(AttributeType type, Attribute attribute) {
    /** Those of an item and of all that is nested in it, without the editor's own keys and former spellings. */
    public static List<WrittenValue> allOf(AudioGraph graph, Item item) {
        List<WrittenValue> values = new ArrayList<>();
        Optional<ClassType> type = graph.library().catalogue().type(item.getClassName());
        for (Attribute attribute : item.getAttributes()) {
            type.flatMap(known -> known.attribute(attribute.getKey()))
                    .filter(known -> !known.internal() && known.key().equals(attribute.getKey()))
                    .ifPresent(known -> values.add(new WrittenValue(known, attribute)));
            attribute.getItems().forEach(nested -> values.addAll(allOf(graph, nested)));
        }
        return values;
    }

    /** Why it cannot be read, continuing a sentence that starts with its key. */
    public Optional<String> objection() {
        return type.objection(attribute.getValues());
    }
}
