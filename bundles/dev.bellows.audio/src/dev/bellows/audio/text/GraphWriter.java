package dev.bellows.audio.text;

import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.core.text.SourceText;
import dev.bellows.model.graph.Graph;
import dev.bellows.model.graph.Group;
import dev.bellows.model.graph.Node;
import dev.bellows.model.graph.Part;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.Literals;
import dev.bellows.resource.text.ResourceDocument;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Splices a model back into the text that it was read from. It compares the two and rewrites only what differs, so a
 * model that is as it was read gives the same text, whatever happened to it in between.
 */
public final class GraphWriter {
    private static final int POSITION_DECIMALS = 3;

    private final Graph graph;
    private final GraphKind kind;
    private final Catalogue catalogue;
    private final FileStyle style;
    private final ItemWriter items;

    private GraphWriter(Graph graph, GraphKind kind, Catalogue catalogue, FileStyle style) {
        this.graph = graph;
        this.kind = kind;
        this.catalogue = catalogue;
        this.style = style;
        this.items = new ItemWriter(kind, catalogue);
    }

    /** @param document what the graph was read from; it has a root object and no syntax errors */
    public static SourceText write(Graph graph, ResourceDocument document, GraphKind kind, Catalogue catalogue) {
        Entry root = document.root().orElseThrow();
        Draft draft = Draft.of(root);
        new GraphWriter(graph, kind, catalogue, FileStyle.of(document)).writeRoot(draft);
        SourceText source = document.source();
        StringBuilder text = new StringBuilder(source.text().substring(0, root.offset()));
        draft.writeTo(text, source.lineEnd());
        return source.withText(text.append(source.text().substring(root.end())).toString());
    }

    private void writeRoot(Draft root) {
        Map<Draft, List<Part>> sections = new LinkedHashMap<>();
        Map<Integer, Draft> sectionOfOffset = new HashMap<>();
        for (Draft member : root.children()) {
            if (member.origin().filter(this::isSection).isPresent()) {
                sections.put(member, new ArrayList<>());
                member.childrenByOffset().keySet().forEach(offset -> sectionOfOffset.put(offset, member));
            }
        }
        items.write(graph, root, "", member -> !isSection(member));
        for (Part part : Stream.<Part>concat(graph.getNodes().stream(), graph.getGroups().stream())
                .toList()) {
            Draft section = sectionOfOffset.get(part.getOffset());
            if (section == null) {
                section = root.find(part.getSection())
                        .filter(sections::containsKey)
                        .orElseGet(() -> root.insert(Draft.block(part.getSection(), ""), items.order(graph)));
            }
            sections.computeIfAbsent(section, _ -> new ArrayList<>()).add(part);
        }
        sections.forEach((section, parts) -> {
            boolean hadEntries = !section.children().isEmpty();
            ItemWriter.arrange(
                    section,
                    parts.stream()
                            .sorted(Comparator.comparingLong(GraphWriter::place))
                            .toList(),
                    this::writePart);
            if (hadEntries && section.children().isEmpty()) {
                root.children().remove(section);
            }
        });
    }

    /** What is new comes last. */
    private static long place(Part part) {
        return Integer.toUnsignedLong(part.getOffset());
    }

    private boolean isSection(Entry member) {
        return GraphReader.isSection(member, kind, catalogue);
    }

    private void writePart(Part part, Draft draft) {
        items.write(part, draft, "", member -> !Keys.isFeatureOf(part, kind, member.key()));
        List<String> order = items.order(part);
        if (draft.origin().isEmpty()) {
            draft.insert(Draft.line(Keys.ID, Integer.toString(part.getId())), order);
        }
        writeText(draft, Keys.NAME, part.getName(), order);
        writeText(draft, Keys.COMMENT, part.getComment(), order);
        if (part instanceof Node node) {
            if (draft.origin()
                    .filter(entry -> GraphReader.coordinate(entry, 0) == node.getX()
                            && GraphReader.coordinate(entry, 1) == node.getY())
                    .isEmpty()) {
                writeLine(
                        draft,
                        Keys.POSITION,
                        Numbers.format(node.getX(), POSITION_DECIMALS) + " "
                                + Numbers.format(node.getY(), POSITION_DECIMALS),
                        order);
            }
            new LinkWriter(node, draft, kind, style, order).write();
        } else if (part instanceof Group group
                && !draft.origin().map(GraphReader::memberIds).equals(Optional.of(group.getMemberIds()))) {
            Draft members =
                    draft.find(Keys.MEMBERS).orElseGet(() -> draft.insert(Draft.block(Keys.MEMBERS, ""), order));
            ItemWriter.writeArray(
                    members,
                    Keys.MEMBERS,
                    false,
                    group.getMemberIds().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        }
    }

    private static void writeText(Draft draft, String key, String text, List<String> order) {
        if (text.equals(draft.origin().flatMap(entry -> entry.text(key)).orElse(""))) {
            return;
        }
        if (text.isEmpty()) {
            draft.children().removeIf(child -> child.key().equals(key));
        } else {
            writeLine(draft, key, Literals.quoted(text), order);
        }
    }

    private static void writeLine(Draft draft, String key, String values, List<String> order) {
        draft.find(key)
                .ifPresentOrElse(
                        line -> line.setHead(key, key + " " + values, false),
                        () -> draft.insert(Draft.line(key, values), order));
    }
}
