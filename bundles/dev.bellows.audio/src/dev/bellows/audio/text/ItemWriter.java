package dev.bellows.audio.text;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.catalogue.ValueKind;
import dev.bellows.model.graph.Attribute;
import dev.bellows.model.graph.Form;
import dev.bellows.model.graph.Item;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.Literals;
import dev.bellows.resource.text.Token;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brings the draft of an object in line with an item: its head, and the members that are attributes. */
record ItemWriter(GraphKind kind, Catalogue catalogue) {

    /** @param key what precedes the class when the item is the value of a key; otherwise empty */
    void write(Item item, Draft draft, String key, Predicate<Entry> isAttribute) {
        writeHead(item, draft, key);
        Map<Integer, Draft> read = draft.childrenByOffset();
        Set<Integer> kept =
                item.getAttributes().stream().map(Attribute::getOffset).collect(Collectors.toSet());
        draft.children()
                .removeIf(child -> child.origin()
                        .filter(entry ->
                                !entry.head().isEmpty() && isAttribute.test(entry) && !kept.contains(entry.offset()))
                        .isPresent());
        for (Attribute attribute : item.getAttributes()) {
            Draft member = read.get(attribute.getOffset());
            write(
                    item,
                    attribute,
                    member != null ? member : draft.insert(Draft.block(attribute.getKey(), ""), order(item)));
        }
    }

    List<String> order(Item item) {
        return KeyOrder.of(item, kind, catalogue);
    }

    private static void writeHead(Item item, Draft draft, String key) {
        boolean same = draft.origin()
                .flatMap(entry -> key.isEmpty() ? entry.asObject() : entry.objectValue())
                .filter(head -> head.className().equals(item.getClassName())
                        && head.instanceName().equals(item.getInstanceName())
                        && head.parent().map(Token::value).orElse("").equals(item.getPreset()))
                .isPresent();
        if (!same) {
            String words = Stream.of(key, item.getClassName(), item.getInstanceName())
                    .filter(word -> !word.isEmpty())
                    .map(Literals::word)
                    .collect(Collectors.joining(" "));
            String parent = item.getPreset().isEmpty() ? "" : " : " + Literals.quoted(item.getPreset());
            draft.setHead(key.isEmpty() ? item.getClassName() : key, words + parent, true);
        }
    }

    private void write(Item owner, Attribute attribute, Draft draft) {
        if (attribute.getForm() == Form.OBJECT) {
            write(attribute.getItems().getFirst(), draft, attribute.getKey(), _ -> true);
        } else if (attribute.getForm() == Form.LIST) {
            writeItems(attribute, draft);
        } else if (draft.origin().filter(entry -> holds(entry, attribute)).isEmpty()) {
            Optional<ValueKind> valueKind = catalogue
                    .type(owner.getClassName())
                    .flatMap(type -> type.attribute(attribute.getKey()))
                    .filter(type -> type.key().equals(attribute.getKey()))
                    .map(AttributeType::kind);
            String values = attribute.getValues().stream()
                    .map(value -> literal(value, valueKind))
                    .collect(Collectors.joining(" "));
            if (attribute.getForm() == Form.ARRAY) {
                writeArray(draft, attribute.getKey(), attribute.isAppends(), values);
            } else {
                draft.setHead(attribute.getKey(), (Literals.word(attribute.getKey()) + " " + values).strip(), false);
            }
        }
    }

    private static boolean holds(Entry entry, Attribute attribute) {
        return entry.hasBlock() == (attribute.getForm() == Form.ARRAY)
                && entry.appends() == attribute.isAppends()
                && ItemReader.texts(entry).equals(attribute.getValues());
    }

    static void writeArray(Draft draft, String key, boolean appends, String values) {
        if (draft.origin()
                .filter(entry -> entry.hasBlock() && entry.appends() == appends)
                .isEmpty()) {
            draft.setHead(key, Literals.word(key) + (appends ? " +" : ""), true);
        }
        draft.children().clear();
        if (!values.isEmpty()) {
            draft.add(Draft.values(values));
        }
    }

    private static String literal(String value, Optional<ValueKind> kind) {
        if (kind.equals(Optional.of(ValueKind.CHOICE))) {
            return Literals.word(value);
        }
        boolean text = kind.filter(known -> known == ValueKind.TEXT || known == ValueKind.RESOURCE)
                .isPresent();
        return !text && Numbers.parse(value).isPresent() ? value : Literals.quoted(value);
    }

    private void writeItems(Attribute list, Draft draft) {
        if (!draft.hasBlock()) {
            draft.setHead(list.getKey(), Literals.word(list.getKey()), true);
        }
        arrange(draft, list.getItems(), (item, child) -> write(item, child, "", _ -> true));
    }

    /** Makes the objects of a block those of the given items, in their order. Its other entries stay where they are. */
    static <T extends Item> void arrange(Draft block, List<T> items, BiConsumer<T, Draft> writer) {
        Map<Integer, Draft> read = block.childrenByOffset();
        List<Draft> before = List.copyOf(block.children());
        block.children().clear();
        for (T item : items) {
            Draft child = read.get(item.getOffset());
            writer.accept(item, block.add(child != null ? child : Draft.block(item.getClassName(), "")));
        }
        for (int at = 0; at < before.size(); at++) {
            if (before.get(at).origin().flatMap(Entry::asObject).isEmpty()) {
                block.children().add(Math.min(at, block.children().size()), before.get(at));
            }
        }
    }
}
