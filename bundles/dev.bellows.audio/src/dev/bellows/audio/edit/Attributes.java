package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.Values;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.model.graph.Attribute;
import dev.bellows.model.graph.Form;
import dev.bellows.model.graph.GraphFactory;
import dev.bellows.model.graph.Item;
import java.util.List;

/** Changes the own attributes of an item, and leaves alone what is already right. */
final class Attributes {
    private Attributes() {}

    static void put(Item item, String key, Object value) {
        put(item, key, Form.SCALAR, List.of(value));
    }

    static void put(Item item, String key, Form form, List<?> values) {
        Attribute attribute = own(item, key, form);
        List<String> texts = values.stream().map(String::valueOf).toList();
        if (!attribute.getValues().equals(texts)) {
            attribute.getValues().clear();
            attribute.getValues().addAll(texts);
        }
    }

    /** An empty array is not stored. */
    static void putArray(Item item, String key, List<String> values) {
        if (values.isEmpty()) {
            remove(item, key);
        } else {
            put(item, key, Form.ARRAY, values);
        }
    }

    /** The attribute with this key and form, which is added if need be. */
    static Attribute own(Item item, String key, Form form) {
        Attribute attribute = Values.attribute(item, key).orElseGet(() -> {
            Attribute added = GraphFactory.eINSTANCE.createAttribute();
            added.setKey(key);
            item.getAttributes().add(added);
            return added;
        });
        if (attribute.getForm() != form) {
            attribute.setForm(form);
            attribute.getValues().clear();
            attribute.getItems().clear();
        }
        return attribute;
    }

    static boolean has(Item item, String key) {
        return Values.attribute(item, key).isPresent();
    }

    static void remove(Item item, String key) {
        item.getAttributes()
                .removeAll(item.getAttributes().stream()
                        .filter(attribute -> attribute.getKey().equals(key))
                        .toList());
    }

    static Item addItem(Attribute holder, String className, String instanceName) {
        Item item = GraphFactory.eINSTANCE.createItem();
        item.setClassName(className);
        item.setInstanceName(instanceName);
        holder.getItems().add(item);
        return item;
    }

    /** Refuses what the format cannot hold between quotes, and gives the rest with plain line ends. */
    static String storable(String text) {
        String plain = text.replace("\r\n", "\n").replace('\r', '\n');
        if (plain.endsWith("\\") || plain.contains("\\\n")) {
            throw new EditRefusedException("a line of text cannot end with a backslash");
        }
        if (plain.chars().anyMatch(next -> next < ' ' && next != '\n' && next != '\t')) {
            throw new EditRefusedException("a text cannot hold control characters");
        }
        return plain;
    }
}
