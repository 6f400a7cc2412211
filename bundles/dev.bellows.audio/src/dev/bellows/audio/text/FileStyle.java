package dev.bellows.audio.text;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.ResourceDocument;
import java.util.List;

/**
 * The habits of the version of Workbench that wrote a file, which what is added to it follows.
 *
 * @param firstForm whether links are stored as in 2022, when nodes had neither a version nor port masks
 * @param numbered whether nodes and links have their ids as instance names
 */
public record FileStyle(boolean firstForm, boolean numbered) {
    private static final List<String> FIRST_FORM_KEYS = List.of(Keys.CONNS, Keys.IOPS, Keys.IOP_PORTS);

    public static FileStyle of(ResourceDocument document) {
        List<Entry> nodes = document.root().stream()
                .flatMap(root -> root.body().objects().stream())
                .flatMap(section -> section.body().objects().stream())
                .filter(node -> node.find(Keys.POSITION).isPresent())
                .toList();
        boolean firstForm = nodes.stream()
                        .noneMatch(node -> node.find(Keys.INS).isPresent()
                                || node.find("version").isPresent())
                && nodes.stream()
                        .anyMatch(node -> !node.key().equals(Classes.SIGNAL)
                                && FIRST_FORM_KEYS.stream()
                                        .anyMatch(key -> node.find(key).isPresent()));
        boolean plainLinks =
                document.top().descendants().stream().anyMatch(entry -> isNamed(entry, Keys.LINK_CLASS, "connection"));
        boolean numberedNodes = nodes.stream()
                .anyMatch(node -> isNamed(node, node.key(), node.text(Keys.ID).orElse("?")));
        return new FileStyle(firstForm, numberedNodes || !plainLinks);
    }

    private static boolean isNamed(Entry entry, String className, String name) {
        return entry.key().equals(className)
                && entry.asObject()
                        .filter(head -> head.instanceName().equals(name))
                        .isPresent();
    }
}
