package dev.bellows.audio.graph;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.NodeType;
import dev.bellows.audio.catalogue.Port;
import dev.bellows.audio.catalogue.PortKind;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.model.graph.Graph;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The ports of one node as it is now: those of its type, its settings and its file, and any more that its links name.
 * So both ends of every link have a port, whatever is absent.
 */
public final class NodePorts {
    private static final int MASK_BITS = Integer.SIZE;

    private final Node node;
    private final Values values;
    private final NodeType type;
    private final List<Port> ports = new ArrayList<>();
    private final int declaredCount;
    private final boolean complete;

    NodePorts(AudioGraph graph, Node node) {
        this.node = node;
        this.values = graph.values(node);
        this.type = graph.type(node);
        Optional<Graph> file = graph.referenced(node).map(AudioGraph::model);
        type.ports().forEach(this::add);
        type.portRule().ports(values, file).forEach(this::add);
        declaredCount = ports.size();
        complete = type.isKnown()
                && values.absentPreset().isEmpty()
                && type.isResource() == file.isPresent()
                && graph.unknownClasses(node).isEmpty();
        for (Link link : node.getIncoming()) {
            add(Port.input(link.getTargetPort(), "In " + link.getTargetPort(), guessedKind())
                    .assumed());
        }
        node.getOutgoing().stream()
                .map(Link::getSourcePort)
                .sorted()
                .forEach(id -> add(Port.output(id, "Out " + id, guessedKind()).assumed()));
    }

    private void add(Port port) {
        if (find(port.id(), port.output()).isEmpty()) {
            ports.add(port);
        }
    }

    private PortKind guessedKind() {
        return switch (node.getClassName()) {
            case Classes.SELECTOR, Classes.SWITCH, Classes.PLAYLIST -> PortKind.AUDIO;
            case Classes.MIXER, Classes.AUX_SELECTOR -> PortKind.MIX;
            case Classes.SIGNAL, Classes.CONSTANTS, Classes.FILTER -> PortKind.SIGNAL;
            case Classes.FILTER_CHAIN -> PortKind.DSP;
            default -> PortKind.UNKNOWN;
        };
    }

    public List<Port> all() {
        return Collections.unmodifiableList(ports);
    }

    public List<Port> inputs() {
        return ports.stream().filter(port -> !port.output()).toList();
    }

    public List<Port> outputs() {
        return ports.stream().filter(Port::output).toList();
    }

    /** What a diagram draws. */
    public List<Port> shown() {
        return ports.stream().filter(this::isShown).toList();
    }

    public Optional<Port> input(int id) {
        return find(id, false);
    }

    public Optional<Port> output(int id) {
        return find(id, true);
    }

    private Optional<Port> find(int id, boolean output) {
        for (Port port : ports) {
            if (port.id() == id && port.output() == output) {
                return Optional.of(port);
            }
        }
        return Optional.empty();
    }

    /** False for a port that only a link tells of. */
    public boolean isDeclared(Port port) {
        return ports.subList(0, declaredCount).contains(port);
    }

    /** Whether nothing is absent or unknown that could give the node more ports. */
    public boolean isComplete() {
        return complete;
    }

    public boolean isWired(Port port) {
        return port.output()
                ? node.getOutgoing().stream().anyMatch(link -> link.getSourcePort() == port.id())
                : node.getIncoming().stream().anyMatch(link -> link.getTargetPort() == port.id());
    }

    public boolean isShown(Port port) {
        return !port.optional() || isWired(port) || isSwitchedOn(port);
    }

    /** Whether the node's mask {@code pi} has the port's bit. */
    public boolean isSwitchedOn(Port port) {
        return hasBit("pi", port);
    }

    /** Whether the node's mask {@code pu} has the port's bit, which seems to make the game follow it while playing. */
    public boolean isUpdating(Port port) {
        return hasBit("pu", port);
    }

    private boolean hasBit(String key, Port port) {
        OptionalInt bit = bit(port);
        double[] words = values.numbers(key);
        int word = bit.orElse(0) / MASK_BITS;
        return bit.isPresent() && word < words.length && ((long) words[word] >> bit.getAsInt() % MASK_BITS & 1) != 0;
    }

    /** The port's bit in the masks: its id, or on a Mixer the place of its name. Not every port has one. */
    public OptionalInt bit(Port port) {
        if (node.getClassName().equals(Classes.MIXER)) {
            int place = values.texts("inputs").indexOf(port.name());
            return place < 0 ? OptionalInt.empty() : OptionalInt.of(place);
        }
        boolean masked = type.code() != 0 && !type.isResource() && (port.optional() || !port.output());
        return masked && port.id() >= 0 && port.id() < MASK_BITS ? OptionalInt.of(port.id()) : OptionalInt.empty();
    }
}
