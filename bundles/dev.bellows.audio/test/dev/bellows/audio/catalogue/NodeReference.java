package dev.bellows.audio.catalogue;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the reference pages from the catalogue. */
final class NodeReference {
    private static final String LEGEND = """
            This page is generated from the node catalogue. `NodeReferenceTest` fails when it is out of date, and writes it anew when run with `-Dbellows.refresh=true`.

            The key is what the file and `bellows audio set` use. Meanings and ranges are documented by the game, except where [the fidelity page](fidelity/graphs.md) says otherwise.
            Classes, keys and listed ports were seen in real files unless marked † as assumed; most port numbers in the tables are inferred. Every default is assumed, because files leave defaults out.
            """;

    private final Catalogue catalogue = Catalogue.game();
    private final StringBuilder page = new StringBuilder();
    private final Set<String> itemClasses = new LinkedHashSet<>();

    private NodeReference(String title) {
        page.append("# ").append(title).append("\n\n").append(LEGEND);
    }

    /** By file name. */
    static Map<String, String> pages() {
        return Map.of(
                "audio-nodes.md",
                        new NodeReference("Nodes of audio projects and mixers")
                                .nodes(GraphKind.PROJECT)
                                .nodes(GraphKind.MIXER)
                                .items(),
                "signal-nodes.md",
                        new NodeReference("Nodes of signals")
                                .nodes(GraphKind.SIGNAL)
                                .items(),
                "audio-effects.md", new NodeReference("Effects of a Filter node").effects());
    }

    private NodeReference nodes(GraphKind kind) {
        page.append("\n## In `.").append(kind.extension()).append("` files\n");
        for (NodeType type : catalogue.nodes(kind)) {
            if (kind != GraphKind.MIXER || !type.sections().containsKey(GraphKind.PROJECT)) {
                heading(type);
                ports(
                        "Inputs",
                        type.ports().stream()
                                .filter(port -> !port.output() && port.key().isEmpty())
                                .toList());
                ports("Outputs", type.ports().stream().filter(Port::output).toList());
                page.append(type.portRule() == PortRule.NONE ? "" : "\nIts settings or its file give it more ports.\n");
                page.append(type.sections().size() > 1 ? "\nA mixer can have it too.\n" : "");
                attributes(type);
            }
        }
        return this;
    }

    private String items() {
        page.append("\n## Items of lists\n");
        List.copyOf(itemClasses)
                .forEach(className -> describe(catalogue.type(className).orElseThrow()));
        return page.toString();
    }

    private String effects() {
        page.append("\n## Effects\n");
        catalogue.effects().forEach(this::describe);
        return page.toString();
    }

    private void describe(ClassType type) {
        heading(type);
        attributes(type);
    }

    private void heading(ClassType type) {
        page.append("\n### %s\n\n`%s`%s. %s\n"
                .formatted(type.title(), type.className(), mark(type.evidence()), type.help()));
    }

    private void ports(String title, List<Port> ports) {
        if (ports.size() > 1 || ports.stream().anyMatch(port -> port.id() != Port.VALUE)) {
            page.append(ports.stream()
                    .map(port -> "%s (%d%s, %s)"
                            .formatted(
                                    port.name(),
                                    port.id(),
                                    mark(port.evidence()),
                                    port.kind().phrase()))
                    .collect(Collectors.joining(", ", "\n" + title + ": ", ".\n")));
        }
    }

    private void attributes(ClassType type) {
        List<AttributeType> shown = type.attributes().stream()
                .filter(attribute -> !attribute.internal())
                .toList();
        page.append(
                shown.isEmpty()
                        ? ""
                        : "\n| Setting | Key | Values | Default | Port | Meaning |\n|---|---|---|---|---|---|\n");
        for (AttributeType attribute : shown) {
            page.append("| %s | `%s`%s | %s | %s | %s | %s |\n"
                    .formatted(
                            attribute.title(),
                            attribute.key(),
                            mark(attribute.evidence()),
                            values(attribute),
                            attribute.defaultValue(),
                            attribute.port() < 0 ? "" : attribute.port(),
                            attribute.help()));
        }
    }

    private String values(AttributeType attribute) {
        return switch (attribute.kind()) {
            case CHOICE -> String.join(", ", attribute.choices());
            case RESOURCE -> "." + String.join(", .", attribute.choices());
            case FLAG -> "0, 1";
            case TEXT -> "text";
            case EFFECT -> "an [effect](audio-effects.md)";
            case LIST, CURVE -> {
                itemClasses.add(attribute.itemClass());
                String title =
                        catalogue.type(attribute.itemClass()).orElseThrow().title();
                yield "list of [" + title + "](#" + title.toLowerCase(Locale.ROOT) + ")";
            }
            default -> attribute.rangeText();
        };
    }

    private static String mark(Evidence evidence) {
        return evidence == Evidence.ASSUMED ? "†" : "";
    }
}
