package dev.bellows.audio.text;

import dev.bellows.model.graph.Attribute;
import dev.bellows.model.graph.Element;
import dev.bellows.model.graph.Form;
import dev.bellows.model.graph.GraphFactory;
import dev.bellows.model.graph.Item;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.ObjectHead;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.Token;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads objects of any class, known or not, as items with attributes. */
public final class ItemReader {
    private ItemReader() {}

    /** The root object of a preset or another config; empty when the text has none. */
    public static Optional<Item> readRoot(ResourceDocument document) {
        return document.root().flatMap(root -> root.asObject().map(head -> item(root, head)));
    }

    private static Item item(Entry entry, ObjectHead head) {
        Item item = GraphFactory.eINSTANCE.createItem();
        fill(item, entry, head, _ -> true);
        return item;
    }

    /** @param isAttribute whether a member becomes an attribute */
    static void fill(Item item, Entry entry, ObjectHead head, Predicate<Entry> isAttribute) {
        place(item, entry);
        item.setClassName(head.className());
        item.setInstanceName(head.instanceName());
        item.setPreset(head.parent().map(Token::value).orElse(""));
        for (Entry member : entry.body().entries()) {
            if (!member.head().isEmpty() && isAttribute.test(member)) {
                item.getAttributes().add(attribute(member));
            }
        }
    }

    private static Attribute attribute(Entry entry) {
        Attribute attribute = GraphFactory.eINSTANCE.createAttribute();
        place(attribute, entry);
        attribute.setKey(entry.key());
        attribute.setAppends(entry.appends());
        Optional<ObjectHead> object = entry.objectValue();
        List<Entry> listed = entry.body().objects();
        if (object.isPresent()) {
            attribute.setForm(Form.OBJECT);
            attribute.getItems().add(item(entry, object.get()));
        } else if (!listed.isEmpty()) {
            attribute.setForm(Form.LIST);
            for (Entry each : listed) {
                each.asObject().ifPresent(head -> attribute.getItems().add(item(each, head)));
            }
        } else {
            attribute.setForm(entry.hasBlock() ? Form.ARRAY : Form.SCALAR);
            attribute.getValues().addAll(texts(entry));
        }
        return attribute;
    }

    static List<String> texts(Entry entry) {
        return entry.values().stream().map(Token::value).toList();
    }

    static void place(Element element, Entry entry) {
        Token last = entry.head().isEmpty() ? entry.firstToken() : entry.head().getLast();
        element.setOffset(entry.offset());
        element.setLength(last.end() - entry.offset());
    }
}
