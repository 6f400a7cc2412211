package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GameMixer;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.Origin;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.NodePorts;
import dev.bellows.model.graph.Attribute;
import dev.bellows.model.graph.Form;
import dev.bellows.model.graph.GraphFactory;
import dev.bellows.model.graph.Item;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Keeps what the format stores twice in step with what it follows from. */
final class Bookkeeping {
    private static final String CHILDREN = "children";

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
                        putArray(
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
            putArray(node, "inputsport", ids(inputs));
        }
        if (!Set.copyOf(values.texts("outputsport")).equals(Set.copyOf(ids(outputs)))) {
            putArray(node, "outputsport", ids(outputs));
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
        putArray(node, "inputs", names);
        Attributes.remove(node, "pi");
        shown.forEach(port -> setBit(node, "pi", port, true));
    }

    private static void putArray(Item item, String key, List<String> values) {
        if (values.isEmpty()) {
            Attributes.remove(item, key);
        } else {
            Attributes.put(item, key, Form.ARRAY, values);
        }
    }

    /** Files of the first form have no masks, and get none. Tells whether the port has a bit here. */
    boolean setBit(Node node, String key, Port port, boolean on) {
        NodePorts ports = graph.ports(node);
        OptionalInt bit = ports.bit(port);
        if (bit.isEmpty() || editor.style().firstForm()) {
            return false;
        }
        boolean first = key.equals("pi");
        if ((first ? ports.isSwitchedOn(port) : ports.isUpdating(port)) == on) {
            return true;
        }
        Values values = graph.values(node);
        BitSet mask = new BitSet();
        double[] words = values.numbers(key);
        for (int place = 0; place < words.length * Integer.SIZE; place++) {
            mask.set(place, ((long) words[place / Integer.SIZE] >> place % Integer.SIZE & 1) != 0);
        }
        if (first && Values.attribute(node, key).filter(own -> !own.isAppends()).isEmpty()) {
            ports.shown().forEach(shown -> ports.bit(shown).ifPresent(mask::set));
        }
        mask.set(bit.getAsInt(), on);
        int count = Math.max(
                values.origin(key) == Origin.OWN
                                && !values.written(key).orElseThrow().isAppends()
                        ? words.length
                        : 2,
                Math.ceilDiv(mask.length(), Integer.SIZE));
        Attributes.put(
                node,
                key,
                Form.ARRAY,
                IntStream.range(0, count).mapToObj(word -> word(mask, word)).toList());
        Values.attribute(node, key).orElseThrow().setAppends(false);
        return true;
    }

    private static int word(BitSet mask, int index) {
        return mask.get(index * Integer.SIZE, (index + 1) * Integer.SIZE).stream()
                .map(bit -> 1 << bit)
                .sum();
    }

    /** After a link from this node came or went: what the node itself stores of where its links lead. */
    void route(Node source) {
        if (graph.kind() == GraphKind.SIGNAL) {
            listConsumers(source);
            return;
        }
        List<Link> routes = source.getOutgoing().stream()
                .filter(link -> link.getTarget().getClassName().equals(Classes.MIXER))
                .toList();
        switch (source.getClassName()) {
            case Classes.SOUND -> {
                putRoute(source, "outState", routes, link -> link.getTarget().getId());
                putRoute(source, "outStatePort", routes, Link::getTargetPort);
            }
            case Classes.AUX_OUT -> putRoute(source, "OSPort", routes, Link::getTargetPort);
            default -> mirror(source, source.getClassName().equals(Classes.AUX_SELECTOR) ? routes : List.of());
        }
    }

    private static void putRoute(Node source, String key, List<Link> routes, ToIntFunction<Link> number) {
        if (routes.isEmpty()) {
            Attributes.remove(source, key);
        } else {
            Attributes.put(source, key, number.applyAsInt(routes.getLast()));
        }
    }

    private static void mirror(Node selector, List<Link> routes) {
        selector.getMirrors()
                .removeAll(selector.getMirrors().stream()
                        .filter(mirror -> routes.stream().noneMatch(link -> isMirror(mirror, link)))
                        .toList());
        for (Link link : routes) {
            if (selector.getMirrors().stream().noneMatch(mirror -> isMirror(mirror, link))) {
                Link mirror = GraphFactory.eINSTANCE.createLink();
                mirror.setSourceId(link.getTarget().getId());
                mirror.setSourcePort(link.getTargetPort());
                mirror.setTargetPort(link.getSourcePort());
                selector.getMirrors().add(mirror);
            }
        }
    }

    private static boolean isMirror(Link mirror, Link link) {
        return mirror.getSourceId() == link.getTarget().getId()
                && mirror.getSourcePort() == link.getTargetPort()
                && mirror.getTargetPort() == link.getSourcePort();
    }

    private void listConsumers(Node source) {
        List<String> missing = new ArrayList<>(source.getOutgoing().stream()
                .map(link -> Integer.toString(link.getTarget().getId()))
                .toList());
        List<String> consumers = new ArrayList<>();
        for (String id : graph.values(source).texts(CHILDREN)) {
            if (missing.remove(id)) {
                consumers.add(id);
            }
        }
        consumers.addAll(missing);
        putArray(source, CHILDREN, consumers);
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
