package dev.bellows.audio.catalogue;

import dev.bellows.model.graph.Graph;
import dev.bellows.model.graph.Item;
import dev.bellows.model.graph.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ports that depend on a node's settings or on its file. */
final class PortRules {
    private static final int MOST_NUMBERED = 16;
    private static final int FIRST_CHANNEL = 2;
    private static final int MOST_CHANNELS = 8;

    private PortRules() {}

    /** The signal inputs that replace attributes. */
    static List<Port> ofAttributes(List<AttributeType> attributes, boolean hidden) {
        List<Port> ports = new ArrayList<>();
        for (AttributeType attribute : attributes) {
            if (attribute.port() >= 0) {
                Port port = Port.input(attribute.port(), attribute.title(), PortKind.SIGNAL)
                        .replacing(attribute.key());
                port = attribute.evidence() == Evidence.ASSUMED ? port.assumed() : port;
                ports.add(hidden ? port.hidden() : port);
            }
        }
        return ports;
    }

    /** A port that a node has only while a key has a certain value. */
    static PortRule when(String key, String value, Port port) {
        return (values, _) -> values.text(key).equals(value) ? List.of(port) : List.of();
    }

    /** Inputs numbered from 1, as many as a key says. */
    static PortRule numbered(String key, String name, PortKind kind) {
        return (values, _) -> IntStream.rangeClosed(1, Math.min(values.integer(key), MOST_NUMBERED))
                .mapToObj(number -> Port.input(number, name + " " + number, kind))
                .toList();
    }

    static List<Port> effect(Values filter, Optional<Graph> file) {
        return filter.object("DSPObject")
                .flatMap(Values::type)
                .map(type -> ofAttributes(type.attributes(), true))
                .orElse(List.of());
    }

    static List<Port> channelVolumes(Values bus, Optional<Graph> file) {
        int channels = bus.flag("channelVolume") ? Math.min(bus.integer("channels"), MOST_CHANNELS) : 0;
        return IntStream.range(0, channels)
                .mapToObj(channel -> Port.input(FIRST_CHANNEL + channel, "Volume " + channel, PortKind.SIGNAL))
                .toList();
    }

    static List<Port> branches(Values selector, Optional<Graph> file) {
        return branchNames(selector)
                .map(name -> Port.input(Port.idOfBranch(name), name, PortKind.AUDIO))
                .toList();
    }

    static List<Port> auxBranches(Values selector, Optional<Graph> file) {
        return branchNames(selector)
                .map(name -> Port.output(Port.idOfBranch(name), name, PortKind.MIX))
                .toList();
    }

    private static Stream<String> branchNames(Values selector) {
        return selector.items("ports").stream().map(Values::name).distinct();
    }

    static List<Port> constants(Values node, Optional<Graph> file) {
        return node.items("Constant values").stream()
                .map(entry -> Port.output(entry.integer("Port"), entry.text("Key"), PortKind.SIGNAL))
                .toList();
    }

    /** Without its file, a Signal node still knows the ids of its ports, but not their names. */
    static List<Port> signal(Values node, Optional<Graph> file) {
        List<Port> ports = new ArrayList<>();
        if (file.isPresent()) {
            ordered(file.get(), Classes.SIGNAL_INPUT, "Input_Order")
                    .forEach(input -> ports.add(Port.input(input.getId(), input.getName(), PortKind.SIGNAL)));
            ordered(file.get(), Classes.SIGNAL_OUTPUT, "Output_Order")
                    .forEach(output -> ports.add(Port.output(output.getId(), output.getName(), PortKind.SIGNAL)));
        } else {
            ids(node, "inputsport").forEach(id -> ports.add(Port.input(id, "In " + id, PortKind.SIGNAL)));
            ids(node, "outputsport").forEach(id -> ports.add(Port.output(id, "Out " + id, PortKind.SIGNAL)));
        }
        return ports;
    }

    private static IntStream ids(Values node, String key) {
        return Arrays.stream(node.numbers(key)).mapToInt(id -> (int) id);
    }

    private static Stream<Node> ordered(Graph signal, String className, String orderKey) {
        List<Integer> order = bare(signal).items(orderKey).stream()
                .map(entry -> entry.integer("Id"))
                .toList();
        return signal.getNodes().stream()
                .filter(node -> node.getClassName().equals(className))
                .sorted(Comparator.comparingInt(
                        node -> order.contains(node.getId()) ? order.indexOf(node.getId()) : order.size()));
    }

    private static Values bare(Item item) {
        return new Values(item, Catalogue.standard(), _ -> Optional.empty());
    }

    /** Without its file, a Mixer offers those inputs of the game's mixer that its node lists. */
    static List<Port> mixer(Values node, Optional<Graph> file) {
        List<Port> ports = new ArrayList<>();
        if (file.isPresent()) {
            for (Node bus : file.get().getNodes()) {
                if (bus.getClassName().equals(Classes.MIXER_INPUT)
                        && bare(bus).text("type").equals("In")) {
                    ports.add(
                            Port.input(bus.getId(), bus.getName(), PortKind.MIX).hidden());
                }
            }
        } else if (GameMixer.isNamedBy(node.text("res"))) {
            for (String name : node.texts("inputs")) {
                GameMixer.idOf(name)
                        .ifPresent(id ->
                                ports.add(Port.input(id, name, PortKind.MIX).hidden()));
            }
        }
        return ports;
    }

    /** The ports that an embedded project exposes. */
    static List<Port> project(Values node, Optional<Graph> file) {
        List<Port> ports = new ArrayList<>();
        file.map(PortRules::bare).ifPresent(root -> {
            root.items("acp_ins")
                    .forEach(port -> ports.add(Port.input(port.integer("id"), exposedName(port), PortKind.UNKNOWN)
                            .assumed()));
            root.items("acp_outs")
                    .forEach(port -> ports.add(Port.output(port.integer("id"), exposedName(port), PortKind.UNKNOWN)
                            .assumed()));
        });
        return ports;
    }

    private static String exposedName(Values port) {
        return port.isWritten("name") ? port.text("name") : port.text("piid") + ":" + port.text("port");
    }
}
