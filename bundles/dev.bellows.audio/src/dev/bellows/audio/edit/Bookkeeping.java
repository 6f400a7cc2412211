package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GameMixer;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.NodePorts;
import dev.bellows.model.graph.Attribute;
import dev.bellows.model.graph.Form;
import dev.bellows.model.graph.Item;
import dev.bellows.model.graph.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps what the format stores twice in step with what it follows from. */
final class Bookkeeping {
    private final GraphEditor editor;
    private final AudioGraph graph;

    Bookkeeping(GraphEditor editor) {
        this.editor = editor;
        this.graph = editor.graph();
    }

    /** Runs a change of a node's settings, which may take ports away or point it at another file. */
    void changing(Item owner, Runnable change) {
        if (!(owner instanceof Node node)) {
            change.run();
            return;
        }
        NodePorts before = graph.ports(node);
        String file = graph.values(node).text("res");
        change.run();
        if (!graph.values(node).text("res").equals(file)) {
            followFile(node);
        }
        NodePorts after = graph.ports(node);
        // With its new file or preset absent, nobody can tell whether a port is gone.
        boolean known = after.isComplete() || graph.values(node).absentPreset().isPresent() && !before.isComplete();
        for (Port port : after.all()) {
            Optional<Port> old = port.output() ? before.output(port.id()) : before.input(port.id());
            if (known
                    && !after.isDeclared(port)
                    && old.filter(before::isDeclared).isPresent()) {
                WireEdits.linksAt(node, port).forEach(editor.wires()::disconnect);
            }
        }
    }

    /** Brings what a resource node remembers of its file up to date. */
    void followFile(Node node) {
        String reference = graph.values(node).text("res");
        if (!graph.type(node).isResource() || reference.isEmpty()) {
            Attributes.remove(node, "path");
            return;
        }
        Attributes.put(node, "path", reference);
        rememberPorts(node);
    }

    void rememberPorts(Node node) {
        Optional<AudioGraph> file = graph.referenced(node);
        NodePorts ports = graph.ports(node);
        List<Port> inputs = ports.inputs().stream().filter(ports::isDeclared).toList();
        if (node.getClassName().equals(Classes.SIGNAL) && file.isPresent()) {
            rememberSignal(
                    node,
                    file.get(),
                    inputs,
                    ports.outputs().stream().filter(ports::isDeclared).toList());
        } else if (node.getClassName().equals(Classes.MIXER) && file.isPresent()) {
            rememberMixer(node, inputs.stream().map(Port::name).toList());
        } else if (node.getClassName().equals(Classes.MIXER)
                && graph.values(node).text("res").equals(GameMixer.REFERENCE)
                && !Attributes.has(node, "inputs")) {
            rememberMixer(node, GameMixer.inputNames());
        }
    }

    private void rememberSignal(Node node, AudioGraph signal, List<Port> inputs, List<Port> outputs) {
        Values values = graph.values(node);
        List<String> oldIds = values.texts("inputsport");
        if (!Set.copyOf(oldIds).equals(Set.copyOf(ids(inputs)))) {
            Map.of("inputvalues", "value", "inputvaluesmin", "valueMin", "inputvaluesmax", "valueMax")
                    .forEach((key, ofInput) -> {
                        List<String> old = values.texts(key);
                        Attributes.putArray(
                                node,
                                key,
                                inputs.stream()
                                        .map(port -> {
                                            int place = oldIds.indexOf(Integer.toString(port.id()));
                                            return place >= 0 && place < old.size()
                                                    ? old.get(place)
                                                    : signal.values(signal.node(port.id())
                                                                    .orElseThrow())
                                                            .text(ofInput);
                                        })
                                        .toList());
                    });
            Attributes.putArray(node, "inputsport", ids(inputs));
        }
        if (!Set.copyOf(values.texts("outputsport")).equals(Set.copyOf(ids(outputs)))) {
            Attributes.putArray(node, "outputsport", ids(outputs));
        }
    }

    private static List<String> ids(List<Port> ports) {
        return ports.stream().map(port -> Integer.toString(port.id())).toList();
    }

    /** The bits of a Mixer's mask are places in its list of names, so they move with the names. */
    private void rememberMixer(Node node, List<String> names) {
        if (graph.values(node).texts("inputs").equals(names)) {
            return;
        }
        NodePorts before = graph.ports(node);
        List<Port> shown = before.shown();
        Attributes.putArray(node, "inputs", names);
        Attributes.remove(node, "pi");
        shown.forEach(port -> new PortMasks(editor).setBit(node, "pi", port, true));
    }

    /** After nodes or links came or went. Workbench's cache of a signal graph goes by position, so it is dropped. */
    void restructured() {
        if (graph.kind() == GraphKind.SIGNAL) {
            Attributes.remove(graph.model(), "compiled");
            listPorts();
        }
    }

    /** Keeps the lists that order the inputs and outputs of a signal graph complete, where it has them. */
    void listPorts() {
        listPorts("Input_Order", Classes.SIGNAL_INPUT);
        listPorts("Output_Order", Classes.SIGNAL_OUTPUT);
    }

    private void listPorts(String key, String className) {
        if (!Attributes.has(graph.model(), key)) {
            return;
        }
        Attribute list = Attributes.own(graph.model(), key, Form.LIST);
        Map<Integer, Item> listed = new HashMap<>();
        list.getItems().forEach(item -> listed.put(graph.values(item).integer("Id"), item));
        for (Node node : graph.nodes(className)) {
            Item item = listed.remove(node.getId());
            if (item == null) {
                item = Attributes.addItem(list, "ItemDetailListItemClass", "");
            }
            if (!Attributes.has(item, "Name")
                    || !graph.values(item).text("Name").equals(node.getName())) {
                item.setInstanceName(node.getName());
                Attributes.put(item, "Name", node.getName());
                Attributes.put(item, "Id", node.getId());
            }
        }
        list.getItems().removeAll(listed.values());
        if (list.getItems().isEmpty()) {
            Attributes.remove(graph.model(), key);
        }
    }
}
