package dev.bellows.audio.ui.properties;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.ClassType;
import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Curve;
import dev.bellows.audio.catalogue.Origin;
import dev.bellows.audio.catalogue.ValueKind;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.model.graph.Item;
import dev.bellows.model.graph.Node;
import dev.bellows.model.graph.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** One row of the property sheet, as it is now. */
sealed interface Setting {
    /** Rows with equal shapes use the same controls, so that the sheet can follow a change without losing the focus. */
    String shape();

    /** A value with a text box, a check box or a list to choose from. The path is as the graph editor takes it. */
    record Value(String path, AttributeType type, String text, Origin origin, boolean presetAbsent) implements Setting {
        @Override
        public String shape() {
            return path + type.kind();
        }
    }

    /** The title of a list, with the button that adds an item. */
    record ListHead(AttributeType type) implements Setting {
        @Override
        public String shape() {
            return type.key();
        }
    }

    /** The title of one item of a list, with the buttons that move and remove it. Only a branch has a name to edit. */
    record ItemHead(String list, int index, int count, String title, boolean isBranch) implements Setting {
        @Override
        public String shape() {
            return list + index + "/" + count + (isBranch ? "" : title);
        }
    }

    /** A drawn curve. */
    record Drawn(AttributeType type, Curve curve) implements Setting {
        @Override
        public String shape() {
            return type.key();
        }
    }

    /** The rows of a node, a group or the graph itself. */
    static List<Setting> of(AudioGraph graph, Item item) {
        Values values = graph.values(item);
        List<Setting> rows = new ArrayList<>();
        if (item instanceof Part part) {
            boolean inherited = Objects.requireNonNullElse(part.getName(), "").isEmpty()
                    && !values.name().isEmpty();
            AttributeType name = AttributeType.text("name", "Name", "A Sound's name is the event that scripts play.")
                    .build();
            rows.add(new Value("name", name, values.name(), inherited ? Origin.INHERITED : Origin.DEFAULT, false));
        }
        addAttributes(values, "", rows);
        if (item instanceof Node node) {
            AttributeType preset = AttributeType.resource(
                            "parent", "Preset", "A config to inherit values from.", "conf")
                    .build();
            AttributeType comment = AttributeType.text("comment", "Comment", "A note above the node.")
                    .build();
            if (graph.type(node).version() > 0) {
                rows.add(plain(preset, node.getPreset()));
            }
            rows.add(plain(comment, node.getComment()));
        }
        return rows;
    }

    private static Value plain(AttributeType type, @Nullable String text) {
        String shown = text == null ? "" : text;
        return new Value(type.key(), type, shown, shown.isEmpty() ? Origin.DEFAULT : Origin.OWN, false);
    }

    private static void addAttributes(Values values, String prefix, List<Setting> rows) {
        for (AttributeType type : values.type().map(ClassType::attributes).orElse(List.of())) {
            String key = type.key();
            if (type.internal()) {
                continue;
            }
            switch (type.kind()) {
                case LIST -> {
                    rows.add(new ListHead(type));
                    addItems(values.items(key), type, rows);
                }
                case CURVE -> rows.add(new Drawn(type, values.curve(key)));
                case EFFECT -> {
                    String title = values.object(key)
                            .flatMap(Values::type)
                            .map(ClassType::title)
                            .orElse("");
                    rows.add(value(values, prefix, type, title));
                    values.object(key).ifPresent(effect -> addAttributes(effect, key + ".", rows));
                }
                default -> {
                    String text =
                            type.kind() == ValueKind.ARRAY ? String.join(" ", values.texts(key)) : values.text(key);
                    rows.add(value(values, prefix, type, text));
                }
            }
        }
    }

    private static Value value(Values values, String prefix, AttributeType type, String text) {
        return new Value(
                prefix + type.key(),
                type,
                text,
                values.origin(type.key()),
                values.absentPreset().isPresent());
    }

    private static void addItems(List<Values> items, AttributeType list, List<Setting> rows) {
        boolean branches = Classes.BRANCH.equals(list.itemClass());
        for (int index = 0; index < items.size(); index++) {
            Values item = items.get(index);
            String title = item.type().map(ClassType::title).orElse("Item") + " " + (index + 1);
            rows.add(new ItemHead(list.key(), index, items.size(), branches ? item.name() : title, branches));
            addAttributes(item, list.key() + "." + index + ".", rows);
        }
    }
}
