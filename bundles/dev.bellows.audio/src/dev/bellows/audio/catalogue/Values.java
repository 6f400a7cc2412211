package dev.bellows.audio.catalogue;

import dev.bellows.model.graph.Attribute;
import dev.bellows.model.graph.Item;
import dev.bellows.model.graph.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The effective values of a node or another item, by on-disk key: its own, then those of its presets, then the
 * catalogue's default. A value that is not of the key's kind counts as the default; the rules report it. This is a view
 * that follows edits of values; ask again after a change of preset.
 */
public final class Values {
    private static final String DECIBELS = "volume_dB";
    private static final String GAIN = "volume";
    private static final Pattern METRES = Pattern.compile("(?<![A-Za-z0-9])(\\d{1,5})m(?![A-Za-z])[^/\\\\]*$");

    private final Catalogue catalogue;
    private final Function<String, Optional<Item>> presets;

    /** The item and what it inherits from, nearest first. */
    private final List<Item> layers = new ArrayList<>();

    private final boolean own;
    private Optional<String> absentPreset = Optional.empty();

    /** @param presets gives the root object of the file that a reference names */
    public Values(Item item, Catalogue catalogue, Function<String, Optional<Item>> presets) {
        this(List.of(item), true, catalogue, presets);
    }

    private Values(List<Item> items, boolean own, Catalogue catalogue, Function<String, Optional<Item>> presets) {
        this.catalogue = catalogue;
        this.presets = presets;
        this.own = own;
        items.forEach(this::addWithPresets);
    }

    private void addWithPresets(Item first) {
        Item item = first;
        while (!layers.contains(item)) {
            layers.add(item);
            String reference = item.getPreset();
            // A point of a curve can name a sibling here, which is no file.
            if (!reference.contains(".")) {
                return;
            }
            Optional<Item> preset = presets.apply(reference);
            if (preset.isEmpty()) {
                absentPreset = Optional.of(reference);
                return;
            }
            item = preset.get();
        }
    }

    /** The item itself; for an item of a list that only a preset has, the preset's. */
    public Item item() {
        return layers.getFirst();
    }

    /** False for an item of a list that only a preset has. */
    public boolean isOwn() {
        return own;
    }

    public String className() {
        return item().getClassName();
    }

    public Optional<ClassType> type() {
        return catalogue.type(className());
    }

    /** The reference to a preset that the item inherits from, directly or not, and that was not found. */
    public Optional<String> absentPreset() {
        return absentPreset;
    }

    /** A node's name, own or inherited; for any other item its instance name. May be empty. */
    public String name() {
        if (item() instanceof Part part) {
            return part.getName().isEmpty() ? text("name") : part.getName();
        }
        return item().getInstanceName();
    }

    public Origin origin(String key) {
        Optional<Attribute> written = written(key);
        if (written.isPresent()) {
            return own && item().equals(written.get().eContainer()) ? Origin.OWN : Origin.INHERITED;
        }
        return absentPreset.isPresent() ? Origin.STAND_IN : Origin.DEFAULT;
    }

    /** Whether the item or a preset sets it. */
    public boolean isWritten(String key) {
        return written(key).isPresent();
    }

    /** The attribute that decides the value, which may spell the key otherwise. */
    public Optional<Attribute> written(String key) {
        for (Item layer : layers) {
            Optional<Attribute> found = spelled(layer, key);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Attribute> spelled(Item layer, String key) {
        return attribute(layer, key)
                .or(() -> declared(key)
                        .filter(type -> !type.formerKey().isEmpty() || type.evidence() == Evidence.ASSUMED)
                        .flatMap(type -> layer.getAttributes().stream()
                                .filter(other -> declared(other.getKey())
                                        .filter(type::equals)
                                        .isPresent())
                                .findFirst()));
    }

    /** An item's own attribute. Of two with the same key, the later counts. */
    public static Optional<Attribute> attribute(Item item, String key) {
        for (Attribute attribute : item.getAttributes().reversed()) {
            if (attribute.getKey().equals(key)) {
                return Optional.of(attribute);
            }
        }
        return Optional.empty();
    }

    private Optional<AttributeType> declared(String key) {
        return type().flatMap(type -> type.attribute(key));
    }

    /** Any scalar as text: a choice in its present spelling, a vector with blanks between its numbers. */
    public String text(String key) {
        Optional<Attribute> written = written(key);
        if (written.isEmpty()) {
            return fallback(key);
        }
        String text = String.join(" ", written.get().getValues());
        if (key.equals(DECIBELS) && written.get().getKey().equals(GAIN)) {
            return Numbers.format(20 * Math.log10(Math.max(Numbers.parse(text).orElse(1), 1e-6)), 2);
        }
        return declared(key)
                .filter(type -> type.kind() == ValueKind.CHOICE)
                .map(type -> chosen(type, text))
                .orElse(text);
    }

    /** The oldest files store some choices by their place in the list. */
    private static String chosen(AttributeType type, String text) {
        int place = type.formerKey().isEmpty() ? -1 : Numbers.parseInt(text).orElse(-1);
        if (place >= 0 && place < type.choices().size()) {
            return type.choices().get(place);
        }
        return type.choiceSpelled(text).orElse(text);
    }

    private String fallback(String key) {
        if (absentPreset.isEmpty()) {
            return declared(key).map(AttributeType::defaultValue).orElse("");
        }
        if (key.equals("outerRange")) {
            Matcher distance = METRES.matcher(absentPreset.get());
            if (distance.find()) {
                return distance.group(1);
            }
        }
        return declared(key).map(AttributeType::standIn).orElse("");
    }

    /** Always finite; 0 for a key that is neither written nor known. */
    public double number(String key) {
        return Numbers.parse(text(key))
                .orElseGet(() -> Numbers.parse(fallback(key)).orElse(0));
    }

    public int integer(String key) {
        return (int) number(key);
    }

    public boolean flag(String key) {
        return number(key) != 0;
    }

    /** The numbers of a vector, which has at least as many as its default, or of an array. */
    public double[] numbers(String key) {
        List<String> texts = new ArrayList<>(texts(key));
        String fallback = fallback(key);
        if (!fallback.isEmpty()) {
            Arrays.stream(fallback.split(" ")).skip(texts.size()).forEach(texts::add);
        }
        return texts.stream().mapToDouble(text -> Numbers.parse(text).orElse(0)).toArray();
    }

    /** The values of an array, after any inherited ones that it appends to. */
    public List<String> texts(String key) {
        List<String> texts = new ArrayList<>();
        for (Attribute attribute : farthestFirst(key)) {
            if (!attribute.isAppends()) {
                texts.clear();
            }
            texts.addAll(attribute.getValues());
        }
        return texts;
    }

    private List<Attribute> farthestFirst(String key) {
        return layers.reversed().stream()
                .flatMap(layer -> spelled(layer, key).stream())
                .toList();
    }

    /** The items of a list. An item overrides the inherited one with the same instance name; others are added. */
    public List<Values> items(String key) {
        List<List<Item>> merged = new ArrayList<>();
        for (Attribute attribute : farthestFirst(key)) {
            List<List<Item>> inherited = new ArrayList<>(merged);
            for (Item item : attribute.getItems()) {
                Optional<List<Item>> overridden = inherited.stream()
                        .filter(stack -> overrides(item, stack.getFirst()))
                        .findFirst();
                if (overridden.isPresent()) {
                    inherited.remove(overridden.get());
                    overridden.get().addFirst(item);
                } else {
                    merged.add(new ArrayList<>(List.of(item)));
                }
            }
        }
        return merged.stream().map(this::nested).toList();
    }

    private static boolean overrides(Item item, Item inherited) {
        String name = inherited.getInstanceName();
        return !name.isEmpty() && (name.equals(item.getInstanceName()) || name.equals(item.getPreset()));
    }

    /** The one item of a key such as {@code DSPObject}. It inherits only from an item of its own class. */
    public Optional<Values> object(String key) {
        List<Item> stack = new ArrayList<>();
        for (Attribute attribute : farthestFirst(key)) {
            for (Item item : attribute.getItems()) {
                stack.removeIf(inherited -> !inherited.getClassName().equals(item.getClassName()));
                stack.addFirst(item);
            }
        }
        return stack.isEmpty() ? Optional.empty() : Optional.of(nested(stack));
    }

    private Values nested(List<Item> stack) {
        boolean mine = own && item().equals(stack.getFirst().eContainer().eContainer());
        return new Values(stack, mine, catalogue, presets);
    }

    public Curve curve(String key) {
        return new Curve(items(key).stream()
                .map(point -> new Curve.Point(
                        point.number("X"), point.number("Y"), point.text("Shape"), point.number("Modifier")))
                .toList());
    }
}
