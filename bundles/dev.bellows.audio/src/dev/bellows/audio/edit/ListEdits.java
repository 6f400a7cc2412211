package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.Curve;
import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.NodePorts;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.model.graph.Attribute;
import dev.bellows.model.graph.Form;
import dev.bellows.model.graph.Item;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import dev.bellows.resource.text.ResourceName;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Edits of the lists of a node: samples, branches, constants, intervals and curve points. An index counts the effective
 * items, inherited ones included. Their values are set through {@link ValueEdits}.
 */
public final class ListEdits {
    private final GraphEditor editor;
    private final AudioGraph graph;

    ListEdits(GraphEditor editor) {
        this.editor = editor;
        this.graph = editor.graph();
    }

    /** Appends an item with sensible values, and gives its index. */
    public int add(Node node, String key) {
        return editor.compute("Add to " + key, () -> {
            String className = itemClass(node, key);
            List<Values> present = graph.values(node).items(key);
            Item item =
                    Attributes.addItem(Attributes.own(node, key, Form.LIST), className, freeName(className, present));
            startValues(className, present).forEach((itemKey, value) -> putUnlessZero(item, itemKey, value));
            if (className.equals(Classes.CONSTANT)) {
                Attributes.put(item, "Key", item.getInstanceName());
            }
            return present.size();
        });
    }

    /** Appends samples to a Bank. */
    public void addSamples(Node bank, List<String> references) {
        editor.edit("Add samples", () -> {
            for (String reference : references) {
                int index = add(bank, "Samples");
                Item sample = graph.values(bank).items("Samples").get(index).item();
                Attributes.put(sample, "Filename", Attributes.storable(reference));
                ResourceName.parse(reference).ifPresent(name -> sample.setInstanceName(name.fileName()));
            }
        });
    }

    /** Also deletes the links of a branch or a constant. */
    public void remove(Node node, String key, int index) {
        editor.edit(
                "Remove from " + key,
                () -> new Bookkeeping(editor).changing(node, () -> {
                    Item item = ownItem(node, key, index);
                    if (item.getClassName().equals(Classes.BRANCH) && isShared(node, key, item)) {
                        linksOfBranch(node, key, item).forEach(editor.wires()::disconnect);
                    }
                    Attribute list = (Attribute) item.eContainer();
                    list.getItems().remove(item);
                    if (list.getItems().isEmpty()) {
                        node.getAttributes().remove(list);
                    }
                }));
    }

    public void move(Node node, String key, int index, int newIndex) {
        editor.edit("Reorder " + key, () -> {
            Item item = ownItem(node, key, index);
            if (item.getClassName().equals(Classes.BRANCH) && isShared(node, key, item)) {
                throw new EditRefusedException(
                        "branches of the same name are told apart by their order; rename this one first");
            }
            Attribute list = (Attribute) item.eContainer();
            list.getItems().move(list.getItems().indexOf(ownItem(node, key, newIndex)), item);
        });
    }

    /** The port of a branch is a hash of its name, so its links move to the new port. */
    public void renameBranch(Node node, int index, String name) {
        editor.edit("Rename branch", () -> {
            Item branch = ownItem(node, "ports", index);
            if (name.equals(branch.getInstanceName())) {
                return;
            }
            int port = Port.idOfBranch(Attributes.storable(name));
            NodePorts ports = graph.ports(node);
            if (name.isBlank()
                    || name.contains("\n")
                    || ports.all().stream().anyMatch(other -> other.id() == port && ports.isDeclared(other))) {
                throw new EditRefusedException("a branch needs a name of one line that no other port of the node has");
            }
            for (Link link : linksOfBranch(node, "ports", branch)) {
                if (node.equals(link.getTarget())) {
                    link.setTargetPort(port);
                } else {
                    link.setSourcePort(port);
                }
            }
            branch.setInstanceName(name);
            new StoredRoutes(editor.graph()).follow(node);
        });
    }

    /** Makes a curve go through these points, changing no more than it has to. */
    public void setCurve(Node node, String key, List<Curve.Point> points) {
        editor.edit("Edit " + key, () -> {
            for (int index = graph.values(node).items(key).size() - 1; index >= points.size(); index--) {
                remove(node, key, index);
            }
            for (int index = 0; index < points.size(); index++) {
                if (index == graph.values(node).items(key).size()) {
                    add(node, key);
                }
                Curve.Point point = points.get(index);
                setUnlessSame(node, key, index, "X", Numbers.format(point.x()));
                setUnlessSame(node, key, index, "Y", Numbers.format(point.y()));
                setUnlessSame(node, key, index, "Shape", point.shape());
                setUnlessSame(node, key, index, "Modifier", Numbers.format(point.modifier()));
            }
        });
    }

    private void setUnlessSame(Node node, String key, int index, String itemKey, String value) {
        if (!graph.values(node).items(key).get(index).text(itemKey).equals(value)) {
            editor.values().set(node, key + "." + index + "." + itemKey, value);
        }
    }

    private String itemClass(Node node, String key) {
        return graph.type(node)
                .attribute(key)
                .map(AttributeType::itemClass)
                .filter(name -> !name.isEmpty())
                .orElseThrow(() -> new EditRefusedException(graph.type(node).title() + " has no list '" + key + "'"));
    }

    private Item ownItem(Node node, String key, int index) {
        Values item = KeyPath.itemAt(graph.values(node), key, index);
        if (!item.isOwn()) {
            throw new EditRefusedException("that item is the preset's; change it there");
        }
        return item.item();
    }

    private List<Item> namesakes(Node node, String key, Item branch) {
        return graph.values(node).items(key).stream()
                .map(Values::item)
                .filter(other -> other.getInstanceName().equals(branch.getInstanceName()))
                .toList();
    }

    private boolean isShared(Node node, String key, Item branch) {
        return namesakes(node, key, branch).size() > 1;
    }

    /** Where branches share a name, and so a port, the n-th link is the n-th branch's. */
    private List<Link> linksOfBranch(Node node, String key, Item branch) {
        int port = Port.idOfBranch(branch.getInstanceName());
        Stream<Link> links = Stream.concat(
                node.getIncoming().stream().filter(link -> link.getTargetPort() == port),
                node.getOutgoing().stream().filter(link -> link.getSourcePort() == port));
        return (isShared(node, key, branch)
                        ? links.skip(namesakes(node, key, branch).indexOf(branch))
                                .limit(1)
                        : links)
                .toList();
    }

    /** A new item carries on from those before it. */
    private static Map<String, Double> startValues(String className, List<Values> present) {
        return switch (className) {
            case Classes.BRANCH -> Map.of("min", highest(present, "max", 0), "max", highest(present, "max", 0) + 1);
            case Classes.CONSTANT -> Map.of("Port", highest(present, "Port", 0) + 1);
            case Classes.SAMPLE -> Map.of("Index", highest(present, "Index", -1) + 1);
            case Classes.CURVE_POINT -> Map.of("X", highest(present, "X", -1) + 1);
            default -> Map.of();
        };
    }

    private static double highest(List<Values> items, String key, double otherwise) {
        return items.stream().mapToDouble(item -> item.number(key)).max().orElse(otherwise);
    }

    private static void putUnlessZero(Item item, String key, double value) {
        if (value != 0) {
            Attributes.put(item, key, Numbers.format(value));
        }
    }

    private static String freeName(String className, List<Values> present) {
        String stem = switch (className) {
            case Classes.CURVE_POINT -> "";
            case Classes.BRANCH -> "Branch";
            case Classes.CONSTANT -> "Value";
            case Classes.SAMPLE -> "Sample";
            default -> "Item";
        };
        Set<String> taken = present.stream().map(Values::name).collect(Collectors.toSet());
        int number = present.size() + 1;
        while (taken.contains(stem + number)) {
            number++;
        }
        return stem + number;
    }
}
