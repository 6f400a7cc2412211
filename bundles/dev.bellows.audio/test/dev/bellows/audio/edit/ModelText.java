package dev.bellows.audio.edit;

import dev.bellows.model.graph.Graph;
import dev.bellows.model.graph.Item;
import dev.bellows.model.graph.Link;
import dev.bellows.model.graph.Node;
import dev.bellows.model.graph.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Everything in a model as lines that can be compared, whatever order its file has things in. */
final class ModelText {
    private ModelText() {}

    static String of(Graph graph) {
        List<String> lines = new ArrayList<>(List.of(item(graph)));
        for (Node node : graph.getNodes()) {
            lines.add(part(node) + " at " + node.getX() + " " + node.getY() + " links " + links(node.getIncoming())
                    + " mirrors " + links(node.getMirrors()));
        }
        graph.getGroups().forEach(group -> lines.add(part(group) + " members " + group.getMemberIds()));
        return lines.stream().sorted().collect(Collectors.joining("\n"));
    }

    private static String part(Part part) {
        return part.getId() + " in " + part.getSection() + " '" + part.getName() + "' '" + part.getComment() + "' "
                + item(part);
    }

    private static List<String> links(List<Link> links) {
        return links.stream()
                .map(link -> link.getTargetPort() + "<" + link.getSourceId() + ":" + link.getSourcePort()
                        + (link.getSource() == null ? "?" : ""))
                .sorted()
                .toList();
    }

    private static String item(Item item) {
        return item.getClassName() + " " + item.getInstanceName() + " : " + item.getPreset()
                + item.getAttributes().stream()
                        .map(attribute -> attribute.getKey()
                                + (attribute.isAppends() ? "+" : "=")
                                + attribute.getValues()
                                + attribute.getItems().stream()
                                        .map(ModelText::item)
                                        .toList())
                        .sorted()
                        .toList();
    }
}
