package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GameMixer;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.NodeType;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.model.graph.GraphFactory;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import dev.bellows.model.graph.Part;
import dev.bellows.resource.text.ResourceName;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Edits of whole nodes. */
public final class NodeEdits {
    private static final int CODE_BITS = 10;
    private static final double STEPS_PER_UNIT = 1000;
    private static final double FARTHEST = 1e9;

    private final GraphEditor editor;
    private final AudioGraph graph;

    NodeEdits(GraphEditor editor) {
        this.editor = editor;
        this.graph = editor.graph();
    }

    /** Adds a node that is of use as it is: a Selector has branches, a Filter an effect, a Mixer the game's file. */
    public Node add(NodeType type, double x, double y) {
        return add(type, type.className().equals(Classes.MIXER) ? GameMixer.REFERENCE : "", x, y);
    }

    /** @param reference the file of a resource node; otherwise empty */
    public Node add(NodeType type, String reference, double x, double y) {
        return editor.compute("Add " + type.title(), () -> {
            Node node = GraphFactory.eINSTANCE.createNode();
            node.setClassName(type.className());
            adopt(node, sectionFor(type), type.code());
            node.setName(
                    type.className().equals(Classes.SOUND)
                            ? freeName("SOUND_NEW", node)
                            : type.title() + " " + counter(node.getId()));
            place(node, x, y);
            if (type.version() > 0 && !editor.style().firstForm()) {
                Attributes.put(node, "version", type.version());
            }
            graph.model().getNodes().add(node);
            furnish(node);
            if (!reference.isEmpty()) {
                editor.values().set(node, "res", reference);
            }
            new Bookkeeping(editor).restructured();
            return node;
        });
    }

    /** Adds a Bank of these samples, named after the first. */
    public Node addBank(List<String> references, double x, double y) {
        return editor.compute("Add Bank", () -> {
            Node bank = add(graph.library().catalogue().node(Classes.BANK), x, y);
            editor.lists().addSamples(bank, references);
            references.stream()
                    .flatMap(reference -> ResourceName.parse(reference).stream())
                    .findFirst()
                    .map(name -> name.fileName().replaceFirst("[ _-]*\\d*\\.\\w+$", ""))
                    .filter(name -> !name.isEmpty())
                    .ifPresent(bank::setName);
            return bank;
        });
    }

    private void furnish(Node node) {
        Map<String, String> values = switch (node.getClassName()) {
            case Classes.FILTER -> Map.of(KeyPath.EFFECT, "Biquad");
            case Classes.SPATIALITY -> Map.of("spatialFactor", "1");
            case Classes.AMPLITUDE -> Map.of("curve", "1/r", "outerRange", "50");
            case Classes.GENERATOR -> Map.of("time", "1000");
            default -> Map.of();
        };
        values.forEach((key, value) -> editor.values().set(node, key, value));
        if (node.getClassName().equals(Classes.GENERATOR)) {
            // At the default it would be a tone of full scale.
            editor.values().set(node, "volume_dB", "-12");
        }
        List<String> lists = switch (node.getClassName()) {
            case Classes.SELECTOR, Classes.SWITCH, Classes.AUX_SELECTOR -> List.of("ports", "ports");
            case Classes.CONSTANTS -> List.of("Constant values");
            default -> List.of();
        };
        lists.forEach(key -> editor.lists().add(node, key));
        if (node.getClassName().equals(Classes.MIXER_INPUT)
                || node.getClassName().equals(Classes.MIXER_OUTPUT)) {
            Attributes.put(node, "type", node.getClassName().equals(Classes.MIXER_INPUT) ? "In" : "Out");
        }
    }

    String sectionFor(NodeType type) {
        String section = type.sections().get(graph.kind());
        if (section == null) {
            throw new EditRefusedException(
                    "a ." + graph.kind().extension() + " file cannot hold a " + type.title() + " node");
        }
        return section;
    }

    /** Gives a part that is about to join the graph its section and an id that nothing here mentions. */
    void adopt(Part part, String section, int classCode) {
        Stream<Integer> mentioned = Stream.concat(
                graph.nodes().stream()
                        .flatMap(node -> Stream.concat(
                                Stream.of(node.getId()),
                                node.getIncoming().stream().map(Link::getSourceId))),
                graph.model().getGroups().stream()
                        .flatMap(group -> Stream.concat(Stream.of(group.getId()), group.getMemberIds().stream())));
        long next = mentioned.mapToInt(id -> counter(Math.max(id, 0))).max().orElse(0) + 1L;
        long id = graph.kind() == GraphKind.SIGNAL ? next : next << CODE_BITS | classCode;
        if (id > Integer.MAX_VALUE) {
            throw new EditRefusedException("the ids of this file are used up");
        }
        part.setId((int) id);
        part.setSection(section);
        part.setInstanceName(editor.style().numbered() && graph.kind() != GraphKind.SIGNAL ? Long.toString(id) : "");
    }

    private int counter(int id) {
        return graph.kind() == GraphKind.SIGNAL ? id : id >> CODE_BITS;
    }

    static int classCode(Part part) {
        return part.getId() & (1 << CODE_BITS) - 1;
    }

    /** The name, with a number if another node of the same class has it. */
    String freeName(String wanted, Node node) {
        Set<String> taken = graph.nodes(node.getClassName()).stream()
                .filter(other -> other != node)
                .map(Node::getName)
                .collect(Collectors.toSet());
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + "_" + number;
        }
        return name;
    }

    /** Deletes nodes with their links, and groups without their nodes. A group that loses its last node goes too. */
    public void delete(Collection<? extends Part> parts) {
        editor.edit("Delete", () -> {
            for (Part part : List.copyOf(parts)) {
                if (part instanceof Node node) {
                    Stream.concat(node.getIncoming().stream(), node.getOutgoing().stream())
                            .distinct()
                            .toList()
                            .forEach(editor.wires()::disconnect);
                    editor.groups().leave(List.of(node));
                    unexpose(node);
                    graph.model().getNodes().remove(node);
                    new Bookkeeping(editor).restructured();
                } else {
                    EcoreUtil.remove(part);
                }
            }
        });
    }

    private void unexpose(Node node) {
        for (String key : List.of("acp_ins", "acp_outs")) {
            graph.values(graph.model()).items(key).stream()
                    .filter(port -> port.isOwn() && port.integer("piid") == node.getId())
                    .forEach(port -> EcoreUtil.remove(port.item()));
        }
    }

    public void move(Collection<Node> nodes, double right, double down) {
        editor.edit("Move", () -> nodes.forEach(node -> place(node, node.getX() + right, node.getY() + down)));
    }

    /** For a layout, call this for each node within one {@link GraphEditor#edit}. */
    public void moveTo(Node node, double x, double y) {
        editor.edit("Move", () -> place(node, x, y));
    }

    static void place(Node node, double x, double y) {
        if (!(Math.abs(x) < FARTHEST && Math.abs(y) < FARTHEST)) {
            throw new EditRefusedException("that place is off the canvas");
        }
        node.setX(Math.round(x * STEPS_PER_UNIT) / STEPS_PER_UNIT);
        node.setY(Math.round(y * STEPS_PER_UNIT) / STEPS_PER_UNIT);
    }

    public void rename(Part part, String name) {
        editor.edit("Rename", () -> {
            if (Attributes.storable(name).equals(part.getName())) {
                return;
            }
            if (part instanceof Node node
                    && node.getClassName().equals(Classes.SOUND)
                    && !name.isEmpty()
                    && !freeName(name, node).equals(name)) {
                throw new EditRefusedException("this project has a sound event " + name + " already");
            }
            part.setName(Attributes.storable(name));
            new Bookkeeping(editor).listPorts();
        });
    }

    /** An empty text takes the comment away. */
    public void comment(Part part, String text) {
        editor.edit("Comment", () -> part.setComment(Attributes.storable(text)));
    }
}
