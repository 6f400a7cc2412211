package dev.bellows.audio.graph;

import dev.bellows.audio.catalogue.ClassType;
import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.NodeType;
import dev.bellows.audio.catalogue.Values;
import dev.bellows.audio.text.GraphReader;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.model.graph.Attribute;
import dev.bellows.model.graph.Graph;
import dev.bellows.model.graph.Item;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import dev.bellows.model.graph.Part;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.ResourceName;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One project, signal or mixer file: its model, and what the catalogue and the files around it make of that. Every
 * answer is worked out from the model as it is now, so it follows edits. Not for use by several threads at once.
 */
public final class AudioGraph {
    private final Path file;
    private final GraphKind kind;
    private final ResourceDocument document;
    private final AudioLibrary library;
    private final Graph model;

    AudioGraph(Path file, GraphKind kind, ResourceDocument document, AudioLibrary library) {
        this.file = file;
        this.kind = kind;
        this.document = document;
        this.library = library;
        this.model = GraphReader.read(document, kind, library.catalogue());
    }

    public Path file() {
        return file;
    }

    public GraphKind kind() {
        return kind;
    }

    public Graph model() {
        return model;
    }

    /** The text as it was read, which the offsets in the model refer to. */
    public ResourceDocument document() {
        return document;
    }

    public AudioLibrary library() {
        return library;
    }

    /** Why the text is no graph: its syntax errors, or a wrong root. With any, the model is at best a part of it. */
    public List<Problem> faults() {
        if (!document.problems().isEmpty() || model.getClassName().equals(kind.rootClass())) {
            return document.problems();
        }
        String found = model.getClassName().isEmpty() ? "nothing" : "'" + model.getClassName() + "'";
        String message = "a ." + kind.extension() + " file holds one " + kind.rootClass() + ", but this has " + found;
        return List.of(Problem.error("audio-root", message, Math.max(model.getOffset(), 0), model.getLength()));
    }

    public List<Node> nodes() {
        return model.getNodes();
    }

    public List<Node> nodes(String className) {
        return nodes().stream()
                .filter(node -> node.getClassName().equals(className))
                .toList();
    }

    public Optional<Node> node(int id) {
        return nodes().stream().filter(node -> node.getId() == id).findFirst();
    }

    /** Every link, even one whose source is missing. */
    public List<Link> links() {
        return nodes().stream().flatMap(node -> node.getIncoming().stream()).toList();
    }

    /** The links into one port whose source exists, in the order of the file. */
    public List<Link> links(Node node, int inputPort) {
        return node.getIncoming().stream()
                .filter(link -> link.getTargetPort() == inputPort && link.getSource() != null)
                .toList();
    }

    public NodeType type(Node node) {
        return library.catalogue().node(node.getClassName());
    }

    /** The effective values of a node, a group, the model itself or an item of a list. */
    public Values values(Item item) {
        return library.values(item);
    }

    /** What to call a node, never empty: its name, or else that of its absent preset or its file, or its type and id. */
    public String title(Node node) {
        Values values = values(node);
        if (!values.name().isBlank()) {
            return values.name();
        }
        return ResourceName.parse(values.absentPreset().orElse(values.text("res")))
                .map(name -> name.fileName().replaceFirst("\\.\\w+$", ""))
                .filter(name -> !name.isBlank())
                .orElse(type(node).title() + " " + node.getId());
    }

    /** The graph that a Signal, Mixer or Project node refers to, if it is there and can be read. */
    public Optional<AudioGraph> referenced(Node node) {
        return type(node)
                .refersTo()
                .flatMap(wanted -> library.graph(values(node).text("res"), wanted));
    }

    /** The declaration of the variable that a node reads or feeds. */
    public Optional<AudioVariable> variable(Node node) {
        Values values = values(node);
        return library.variables(values.text("varResource")).orElse(List.of()).stream()
                .filter(variable -> variable.name().equals(values.text("varName")))
                .findFirst();
    }

    public NodePorts ports(Node node) {
        return new NodePorts(this, node);
    }

    /** The Sound nodes, in the order of the file. */
    public List<SoundEvent> events() {
        return nodes(Classes.SOUND).stream()
                .map(sound -> new SoundEvent(this, sound))
                .toList();
    }

    /** What one node refers to and lacks. */
    public List<StandIn> standIns(Node node) {
        return new Absences(this, node).find();
    }

    /** The classes of a node and of its items that the catalogue does not have. */
    public List<Item> unknownClasses(Item item) {
        Optional<ClassType> type = library.catalogue().type(item.getClassName());
        if (type.isEmpty()) {
            return List.of(item);
        }
        return item.getAttributes().stream()
                .filter(attribute -> type.get()
                        .attribute(attribute.getKey())
                        .filter(known -> !known.internal())
                        .isPresent())
                .flatMap(attribute -> attribute.getItems().stream())
                .flatMap(nested -> unknownClasses(nested).stream())
                .toList();
    }

    /** The own attributes of an item of a known class that the catalogue does not have. */
    public List<Attribute> unknownKeys(Item item) {
        return library.catalogue()
                .type(item.getClassName())
                .map(type -> item.getAttributes().stream()
                        .filter(attribute -> type.attribute(attribute.getKey()).isEmpty())
                        .filter(attribute ->
                                !(item instanceof Part && NodeType.COMMON_KEYS.contains(attribute.getKey())))
                        .toList())
                .orElse(List.of());
    }
}
