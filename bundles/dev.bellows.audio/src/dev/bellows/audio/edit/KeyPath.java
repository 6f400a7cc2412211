package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.model.graph.Form;
import dev.bellows.model.graph.Item;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Where a path such as {@code Volume}, {@code DSPObject.fc} or {@code Samples.0.Probability} leads. An item on the way
 * that only a preset has gets an override, so that it can be changed.
 */
record KeyPath(Item item, Values values, String key) {
    static final String EFFECT = "DSPObject";

    static KeyPath resolve(AudioGraph graph, Item root, String path) {
        Deque<String> steps = new ArrayDeque<>(List.of(path.split("\\.", -1)));
        Values values = graph.values(root);
        boolean ofEffect = values.type().flatMap(type -> type.attribute(path)).isEmpty()
                && values.object(EFFECT)
                        .flatMap(Values::type)
                        .flatMap(type -> type.attribute(path))
                        .isPresent();
        if (ofEffect) {
            steps.addFirst(EFFECT);
        }
        while (steps.size() > 1) {
            String key = steps.removeFirst();
            values = isObject(values, key) ? intoObject(values, key) : intoList(values, key, steps.removeFirst());
        }
        if (steps.isEmpty()) {
            throw new EditRefusedException("'" + path + "' is an item of a list; add one of its keys");
        }
        return new KeyPath(values.item(), values, steps.getFirst());
    }

    private static boolean isObject(Values owner, String key) {
        return key.equals(EFFECT)
                || owner.written(key)
                        .filter(attribute -> attribute.getForm() == Form.OBJECT)
                        .isPresent();
    }

    private static Values intoObject(Values owner, String key) {
        Values object = owner.object(key)
                .orElseThrow(() -> new EditRefusedException("it has no effect yet; set " + key + " first"));
        if (!object.isOwn()) {
            Attributes.addItem(Attributes.own(owner.item(), key, Form.OBJECT), object.className(), object.name());
        }
        return owner.object(key).orElseThrow();
    }

    private static Values intoList(Values owner, String key, String place) {
        int index = Numbers.parseInt(place).orElse(-1);
        Values item = itemAt(owner, key, index);
        if (!item.isOwn()) {
            if (item.name().isEmpty()
                    || owner.items(key).stream()
                                    .filter(other -> other.name().equals(item.name()))
                                    .count()
                            > 1) {
                throw new EditRefusedException(
                        "that item is the preset's, and has no name of its own to override it by");
            }
            Attributes.addItem(Attributes.own(owner.item(), key, Form.LIST), item.className(), item.name());
        }
        return owner.items(key).get(index);
    }

    static Values itemAt(Values owner, String key, int index) {
        List<Values> items = owner.items(key);
        if (items.isEmpty()) {
            throw new EditRefusedException("'" + key + "' is no list with items");
        }
        if (index < 0 || index >= items.size()) {
            throw new EditRefusedException("the items of '" + key + "' are numbered from 0 to " + (items.size() - 1));
        }
        return items.get(index);
    }

    Optional<AttributeType> type() {
        return values.type().flatMap(type -> type.attribute(key));
    }
}
