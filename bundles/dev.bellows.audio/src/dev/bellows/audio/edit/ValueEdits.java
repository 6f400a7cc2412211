package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.ItemType;
import dev.bellows.audio.catalogue.NodeType;
import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.catalogue.Origin;
import dev.bellows.audio.catalogue.ValueKind;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.model.graph.Attribute;
import dev.bellows.model.graph.Form;
import dev.bellows.model.graph.Item;
import dev.bellows.model.graph.Node;
import dev.bellows.model.graph.Part;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Edits of values. A path is an on-disk key of a node, a group or the graph itself, or leads into its effect or one of
 * its lists: {@code Volume}, {@code DSPObject.fc}, {@code Samples.0.Probability}. A value outside its documented range
 * is accepted, as real files have such.
 */
public final class ValueEdits {
    private static final String DECIBELS = "volume_dB";
    private static final String GAIN = "volume";
    private static final int GAIN_DECIMALS = 3;

    private final GraphEditor editor;
    private final AudioGraph graph;

    ValueEdits(GraphEditor editor) {
        this.editor = editor;
        this.graph = editor.graph();
    }

    /**
     * Also takes {@code name}, {@code comment}, {@code tl} and {@code parent}, which is the preset. {@code DSPObject}
     * takes the class or the title of an effect. Links to ports that the change takes away are deleted.
     */
    public void set(Item owner, String path, String value) {
        editor.edit(
                "Set " + path,
                () -> new Bookkeeping(editor).changing(owner, () -> {
                    if (!(owner instanceof Part part && setFeature(part, path, value))) {
                        setAttribute(KeyPath.resolve(graph, owner, path), value);
                    }
                }));
    }

    /** Takes away the own value, so that the preset's or the default counts. */
    public void reset(Item owner, String path) {
        if (owner instanceof Node && List.of("name", "comment", "parent").contains(path)) {
            set(owner, path, "");
            return;
        }
        editor.edit(
                "Reset " + path,
                () -> new Bookkeeping(editor).changing(owner, () -> {
                    KeyPath place = KeyPath.resolve(graph, owner, path);
                    requireEditable(place);
                    Attributes.remove(place.item(), place.key());
                    place.type().ifPresent(type -> {
                        Attributes.remove(place.item(), ownSpelling(place, type));
                        Attributes.remove(place.item(), type.formerKey());
                    });
                }));
    }

    private boolean setFeature(Part part, String key, String value) {
        if (key.equals("name")) {
            editor.nodes().rename(part, value);
        } else if (key.equals("comment")) {
            editor.nodes().comment(part, value);
        } else if (key.equals("tl") && part instanceof Node node) {
            List<String> position = ValueParser.numbers(key, value, 2);
            NodeEdits.place(node, Double.parseDouble(position.getFirst()), Double.parseDouble(position.getLast()));
        } else if (key.equals("parent") && part instanceof Node node) {
            setPreset(node, Attributes.storable(value.strip()));
        } else {
            return false;
        }
        return true;
    }

    private static void setPreset(Node node, String reference) {
        node.setPreset(reference);
        if (reference.isEmpty()) {
            Attributes.remove(node, "parent");
        } else {
            Attributes.put(node, "parent", reference);
        }
    }

    private static void requireEditable(KeyPath place) {
        String key = place.key();
        boolean bookkeeping = place.item() instanceof Part
                && (NodeType.COMMON_KEYS.contains(key) || key.equals("id") || key.equals("ins"));
        if (bookkeeping || place.type().filter(AttributeType::internal).isPresent()) {
            throw new EditRefusedException("'" + key + "' follows from the rest of the graph, and is not set by hand");
        }
        if (place.type().isEmpty() && !Attributes.has(place.item(), key)) {
            String known = place.values().type().stream()
                    .flatMap(type -> type.attributes().stream())
                    .filter(type -> !type.internal())
                    .map(AttributeType::key)
                    .collect(Collectors.joining(", "));
            throw new EditRefusedException(place.values().className() + " has no key '" + key + "'"
                    + (known.isEmpty() ? "" : "; its keys are " + known));
        }
    }

    private void setAttribute(KeyPath place, String value) {
        requireEditable(place);
        if (place.type().isEmpty()) {
            setUnknown(place, value);
            return;
        }
        AttributeType type = place.type().get();
        if (type.kind() == ValueKind.EFFECT) {
            setEffect(place, value.strip());
            return;
        }
        List<String> values = ValueParser.parse(
                type, type.kind() == ValueKind.RESOURCE ? graph.library().withGuid(value) : value);
        if (type.key().equals(DECIBELS)) {
            setVolume(place, values.getFirst());
        } else if (usesFormerKey(place, type)) {
            Attributes.put(
                    place.item(),
                    type.formerKey(),
                    type.kind() == ValueKind.CHOICE ? type.choices().indexOf(values.getFirst()) : values.getFirst());
        } else {
            Attributes.put(place.item(), ownSpelling(place, type), Form.SCALAR, values);
        }
    }

    private static String ownSpelling(KeyPath place, AttributeType type) {
        return place.values().origin(type.key()) == Origin.OWN
                ? place.values().written(type.key()).orElseThrow().getKey()
                : type.key();
    }

    /** A node that has any key in its former spelling gets the others in that spelling too. */
    private static boolean usesFormerKey(KeyPath place, AttributeType type) {
        return !type.formerKey().isEmpty()
                && !Attributes.has(place.item(), type.key())
                && place.values().type().orElseThrow().attributes().stream()
                        .anyMatch(other -> Attributes.has(place.item(), other.formerKey()));
    }

    /** Some nodes store their volume in decibels, some as a factor, and some as both. */
    private static void setVolume(KeyPath place, String number) {
        double given = Double.parseDouble(number);
        boolean asGain = place.key().equals(GAIN);
        double gain = asGain ? given : Math.pow(10, Math.min(given, 200) / 20);
        if (gain < 0) {
            throw new EditRefusedException(
                    "'volume' is a factor and cannot be negative; decibels go in '" + DECIBELS + "'");
        }
        boolean hasGain = Attributes.has(place.item(), GAIN);
        boolean hasDecibels = Attributes.has(place.item(), DECIBELS);
        if (hasGain) {
            Attributes.put(
                    place.item(),
                    GAIN,
                    asGain ? number : Numbers.format(gain, hasDecibels ? GAIN_DECIMALS : 2 * GAIN_DECIMALS));
        }
        if (hasDecibels || !hasGain) {
            Attributes.put(
                    place.item(),
                    DECIBELS,
                    asGain ? Numbers.format(20 * Math.log10(Math.max(gain, 0.001)), 2) : number);
        }
    }

    private static void setUnknown(KeyPath place, String value) {
        Attribute present = Values.attribute(place.item(), place.key()).orElseThrow();
        if (!present.getItems().isEmpty()) {
            throw new EditRefusedException("'" + place.key() + "' holds objects; name a key inside it");
        }
        boolean several = present.getForm() == Form.ARRAY || present.getValues().size() > 1;
        String text = Attributes.storable(value);
        Attributes.put(
                place.item(),
                place.key(),
                present.getForm(),
                several ? List.of(text.strip().split("\\s+")) : List.of(text));
    }

    private void setEffect(KeyPath place, String name) {
        List<ItemType> effects = graph.library().catalogue().effects();
        ItemType effect = effects.stream()
                .filter(type -> Stream.of(type.className(), type.title(), shortName(type))
                        .anyMatch(name::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> new EditRefusedException("there is no effect '" + name + "'; the effects are "
                        + effects.stream().map(ValueEdits::shortName).collect(Collectors.joining(", "))));
        if (place.values()
                .object(place.key())
                .filter(present -> present.className().equals(effect.className()))
                .isEmpty()) {
            Attributes.remove(place.item(), place.key());
            Attributes.addItem(Attributes.own(place.item(), place.key(), Form.OBJECT), effect.className(), "dsp");
        }
    }

    private static String shortName(ItemType effect) {
        return effect.className().replace("DSPTypeClass", "");
    }
}
