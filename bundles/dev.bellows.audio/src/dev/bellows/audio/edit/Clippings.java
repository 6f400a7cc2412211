package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.NodeType;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.NodePorts;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.core.text.SourceText;
import dev.bellows.model.graph.Element;
import dev.bellows.model.graph.Form;
import dev.bellows.model.graph.GraphFactory;
import dev.bellows.model.graph.Group;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Copy and paste. A clipping is the text of a graph file that has only the copied nodes. */
public final class Clippings {
    private final GraphEditor editor;
    private final AudioGraph graph;

    Clippings(GraphEditor editor) {
        this.editor = editor;
        this.graph = editor.graph();
    }

    /** The nodes, the links between them, and the groups that have no other nodes. */
    public String copy(Collection<Node> nodes) {
        GraphEditor clipping = new GraphEditor(graph.library().parse(graph.file(), NewFiles.emptyText(graph.kind())));
        clipping.clippings().insert(graph, new LinkedHashSet<>(nodes), 0, 0);
        return clipping.text().text();
    }

    /** Adds the nodes of a clipping, or of any graph file, with new ids and their top left corner at a place. */
    public List<Node> paste(String clipping, double x, double y) {
        AudioGraph from = graph.library().parse(Path.of("clipping"), SourceText.of(clipping));
        if (!from.faults().isEmpty() || from.nodes().isEmpty()) {
            throw new EditRefusedException("the clipboard holds no nodes");
        }
        double left = from.nodes().stream().mapToDouble(Node::getX).min().orElseThrow();
        double top = from.nodes().stream().mapToDouble(Node::getY).min().orElseThrow();
        return insert(from, from.nodes(), x - left, y - top);
    }

    private List<Node> insert(AudioGraph from, Collection<Node> originals, double right, double down) {
        return editor.compute("Paste", () -> {
            Map<Node, Node> copies = new LinkedHashMap<>();
            for (Node original : originals) {
                Node copy = insertCopy(from, original);
                NodeEdits.place(copy, original.getX() + right, original.getY() + down);
                copies.put(original, copy);
            }
            copies.forEach((original, copy) -> {
                for (Link link : original.getIncoming()) {
                    Node source = copies.get(link.getSource());
                    if (source != null) {
                        editor.wires().link(source, link.getSourcePort(), copy, link.getTargetPort());
                    }
                }
            });
            Bookkeeping books = new Bookkeeping(editor);
            copies.values().forEach(new StoredRoutes(graph)::follow);
            if (from.kind() != GraphKind.SIGNAL) {
                copies.values().forEach(this::switchOnWiredPorts);
            }
            books.restructured();
            from.model().getGroups().forEach(group -> copyGroup(from, group, copies));
            return List.copyOf(copies.values());
        });
    }

    private void switchOnWiredPorts(Node copy) {
        NodePorts ports = graph.ports(copy);
        ports.inputs().stream()
                .filter(ports::isWired)
                .forEach(port -> editor.wires().show(copy, port, true));
    }

    private Node insertCopy(AudioGraph from, Node original) {
        NodeType type = graph.type(original);
        String section = from.kind() == graph.kind()
                ? original.getSection()
                : editor.nodes().sectionFor(type);
        Node copy = GraphFactory.eINSTANCE.createNode();
        copy.setClassName(original.getClassName());
        copy.setPreset(original.getPreset());
        copy.setComment(original.getComment());
        boolean event = original.getClassName().equals(Classes.SOUND)
                && !original.getName().isEmpty();
        copy.setName(event ? editor.nodes().freeName(original.getName(), copy) : original.getName());
        copy.getAttributes().addAll(EcoreUtil.copyAll(original.getAttributes()));
        copy.eAllContents().forEachRemaining(content -> ((Element) content).setOffset(-1));
        editor.nodes().adopt(copy, section, type.isKnown() ? type.code() : NodeEdits.classCode(original));
        matchForm(copy, type);
        graph.model().getNodes().add(copy);
        return copy;
    }

    /** Nodes of the first form have no version and no masks, and later ones have a version. */
    private void matchForm(Node copy, NodeType type) {
        if (editor.style().firstForm()) {
            List.of("version", "pi", "pu").forEach(key -> Attributes.remove(copy, key));
        } else if (type.version() > 0 && !Attributes.has(copy, "version")) {
            Attributes.put(copy, "version", type.version());
        }
    }

    private void copyGroup(AudioGraph from, Group original, Map<Node, Node> copies) {
        List<Node> members = from.nodes().stream()
                .filter(node -> original.getMemberIds().contains(node.getId()))
                .toList();
        if (!members.isEmpty() && copies.keySet().containsAll(members)) {
            Group copy = editor.groups()
                    .create(
                            original.getName(),
                            members.stream().map(copies::get).toList());
            Values.attribute(original, "Color")
                    .ifPresent(colour -> Attributes.put(copy, "Color", Form.SCALAR, colour.getValues()));
        }
    }
}
