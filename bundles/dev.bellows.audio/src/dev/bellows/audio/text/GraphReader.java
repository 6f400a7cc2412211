package dev.bellows.audio.text;

import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.model.graph.Graph;
import dev.bellows.model.graph.GraphFactory;
import dev.bellows.model.graph.Group;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import dev.bellows.model.graph.Part;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.ObjectHead;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.Token;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** Reads a project, a signal or a mixer into the model. It never fails: what is wrong is left for the rules. */
public final class GraphReader {
    private final GraphKind kind;
    private final Catalogue catalogue;
    private final Graph graph = GraphFactory.eINSTANCE.createGraph();

    private GraphReader(GraphKind kind, Catalogue catalogue) {
        this.kind = kind;
        this.catalogue = catalogue;
    }

    /** A text with no root object gives an empty graph whose class name is empty. */
    public static Graph read(ResourceDocument document, GraphKind kind, Catalogue catalogue) {
        GraphReader reader = new GraphReader(kind, catalogue);
        document.root().ifPresent(root -> root.asObject().ifPresent(head -> reader.readRoot(root, head)));
        return reader.graph;
    }

    private void readRoot(Entry root, ObjectHead head) {
        List<Entry> sections = root.body().entries().stream()
                .filter(member -> isSection(member, kind, catalogue))
                .toList();
        ItemReader.fill(graph, root, head, member -> !sections.contains(member));
        Map<Node, Entry> entries = new LinkedHashMap<>();
        for (Entry section : sections) {
            for (Entry entry : section.body().objects()) {
                entry.asObject().ifPresent(part -> {
                    if (part.className().equals(Classes.GROUP)) {
                        graph.getGroups().add(group(entry, part, section.key()));
                    } else {
                        entries.put(node(entry, part, section.key()), entry);
                    }
                });
            }
        }
        graph.getNodes().addAll(entries.keySet());
        Map<Integer, Node> byId = new HashMap<>();
        graph.getNodes().forEach(node -> byId.putIfAbsent(node.getId(), node));
        entries.forEach((node, entry) ->
                StoredLink.of(entry, kind).forEach(link -> link(node, link, byId.get(link.sourceId()))));
    }

    /** A list of nodes has a key or a class that we know, or objects with a place on the canvas. */
    static boolean isSection(Entry member, GraphKind kind, Catalogue catalogue) {
        if (!member.hasBlock()
                || member.head().isEmpty()
                || member.objectValue().isPresent()) {
            return false;
        }
        return member.key().equals(kind.groupSection())
                || catalogue.nodes(kind).stream()
                        .anyMatch(type -> member.key().equals(type.sections().get(kind)))
                || member.body().objects().stream()
                        .anyMatch(object -> object.key().equals(Classes.GROUP)
                                || catalogue.node(object.key()).isKnown()
                                || object.find(Keys.POSITION).isPresent());
    }

    private void fill(Part part, Entry entry, ObjectHead head, String section) {
        ItemReader.fill(part, entry, head, member -> !Keys.isFeatureOf(part, kind, member.key()));
        part.setSection(section);
        part.setId(StoredLink.whole(entry, Keys.ID));
        part.setName(entry.text(Keys.NAME).orElse(""));
        part.setComment(entry.text(Keys.COMMENT).orElse(""));
    }

    private Group group(Entry entry, ObjectHead head, String section) {
        Group group = GraphFactory.eINSTANCE.createGroup();
        fill(group, entry, head, section);
        group.getMemberIds().addAll(memberIds(entry));
        return group;
    }

    static List<Integer> memberIds(Entry group) {
        return group.find(Keys.MEMBERS).map(Entry::values).orElse(List.of()).stream()
                .map(StoredLink::whole)
                .toList();
    }

    private Node node(Entry entry, ObjectHead head, String section) {
        Node node = GraphFactory.eINSTANCE.createNode();
        fill(node, entry, head, section);
        node.setX(coordinate(entry, 0));
        node.setY(coordinate(entry, 1));
        return node;
    }

    static double coordinate(Entry node, int axis) {
        List<Token> position = node.find(Keys.POSITION).map(Entry::values).orElse(List.of());
        return axis < position.size() ? position.get(axis).number().orElse(0) : 0;
    }

    private static void link(Node target, StoredLink stored, @Nullable Node source) {
        Link link = GraphFactory.eINSTANCE.createLink();
        ItemReader.place(link, stored.entry());
        link.setSourceId(stored.sourceId());
        link.setSourcePort(stored.sourcePort());
        link.setTargetPort(stored.targetPort());
        if (source != null
                && source.getClassName().equals(Classes.MIXER)
                && target.getClassName().equals(Classes.AUX_SELECTOR)) {
            target.getMirrors().add(link);
        } else {
            target.getIncoming().add(link);
            link.setSource(source);
        }
    }
}
