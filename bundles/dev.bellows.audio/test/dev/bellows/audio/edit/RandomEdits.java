package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.FlowOrder;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.model.graph.Node;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Makes edits of every kind at random, as an aimless user would. */
record RandomEdits(GraphEditor editor, Random random) {
    private static final List<String> TEXTS =
            List.of("Plain", "two words", "say \"hi\"", "two\nlines", "brace } {", "12", "a\\b", "// no comment");

    /** Tells whether the edit was accepted. */
    boolean next() {
        try {
            edit(editor.graph());
            return true;
        } catch (EditRefusedException refused) {
            return false;
        }
    }

    private void edit(AudioGraph graph) {
        switch (graph.nodes().size() < 2 ? 0 : random.nextInt(16)) {
            case 0, 1 ->
                editor.nodes()
                        .add(
                                any(graph.library().catalogue().nodes(graph.kind())),
                                random.nextDouble(-900, 900),
                                random.nextInt(900));
            case 2 -> editor.nodes().delete(someNodes());
            case 3 -> editor.nodes().move(someNodes(), random.nextGaussian(), 8);
            case 4 -> editor.nodes().rename(any(graph.nodes()), any(TEXTS));
            case 5 -> editor.nodes().comment(any(graph.nodes()), any(TEXTS));
            case 6, 7, 8 -> connect(graph, any(graph.nodes()));
            case 9 -> editor.wires().disconnect(any(graph.links()));
            case 10, 11 -> setValue(graph, any(graph.nodes()));
            case 12 ->
                editList(
                        graph,
                        any(graph.nodes().stream()
                                .filter(node -> !lists(node).isEmpty())
                                .toList()));
            case 13 -> {
                Node node = any(graph.nodes());
                editor.wires().setShown(node, any(graph.ports(node).all()), random.nextBoolean());
            }
            case 14 -> editor.groups().create(any(TEXTS), someNodes());
            default -> {
                Node node = any(graph.nodes());
                editor.clippings()
                        .paste(
                                editor.clippings()
                                        .copy(new FlowOrder(List.of(node))
                                                .nodes().stream().limit(5).toList()),
                                0,
                                0);
            }
        }
    }

    private void connect(AudioGraph graph, Node target) {
        Port to = any(graph.ports(target).inputs());
        Node source = any(graph.nodes().stream()
                .filter(node -> graph.ports(node).outputs().stream().anyMatch(port -> port.kind() == to.kind()))
                .toList());
        editor.wires().connect(source, any(graph.ports(source).outputs()).id(), target, to.id());
    }

    private void setValue(AudioGraph graph, Node node) {
        AttributeType attribute = any(graph.type(node).attributes());
        if (random.nextInt(4) == 0) {
            editor.values().reset(node, attribute.key());
        } else {
            editor.values().set(node, attribute.key(), valueFor(attribute));
        }
    }

    private String valueFor(AttributeType attribute) {
        return switch (attribute.kind()) {
            case CHOICE -> any(attribute.choices());
            case FLAG, INTEGER -> "" + random.nextInt(3);
            case VECTOR -> attribute.defaultValue();
            case TEXT, RESOURCE -> any(TEXTS);
            case EFFECT -> any(Catalogue.standard().effects()).title();
            default -> Numbers.format(random.nextDouble(-10, 10), 2);
        };
    }

    private List<AttributeType> lists(Node node) {
        return editor.graph().type(node).attributes().stream()
                .filter(attribute -> !attribute.itemClass().isEmpty())
                .toList();
    }

    private void editList(AudioGraph graph, Node node) {
        AttributeType list = any(lists(node));
        int index = random.nextInt(graph.values(node).items(list.key()).size() + 1);
        switch (random.nextInt(5)) {
            case 0 -> editor.lists().add(node, list.key());
            case 1 -> editor.lists().remove(node, list.key(), index);
            case 2 -> editor.lists().move(node, list.key(), index, 0);
            case 3 -> editor.lists().renameBranch(node, index, any(TEXTS));
            default -> {
                AttributeType attribute = any(Catalogue.standard()
                        .type(list.itemClass())
                        .orElseThrow()
                        .attributes());
                editor.values().set(node, list.key() + "." + index + "." + attribute.key(), valueFor(attribute));
            }
        }
    }

    private List<Node> someNodes() {
        return Stream.generate(() -> any(editor.graph().nodes()))
                .limit(2)
                .distinct()
                .toList();
    }

    private <T> T any(List<T> choices) {
        if (choices.isEmpty()) {
            throw new EditRefusedException("there is nothing to choose from");
        }
        return choices.get(random.nextInt(choices.size()));
    }
}
