package dev.bellows.audio.edit;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.model.graph.Form;
import dev.bellows.model.graph.GraphFactory;
import dev.bellows.model.graph.Group;
import dev.bellows.model.graph.Node;
import java.util.Collection;
import java.util.List;

/** Edits of groups. A node is in one group at most. Groups are renamed and deleted through {@link NodeEdits}. */
public final class GroupEdits {
    private static final int CLASS_CODE = 3;

    private final GraphEditor editor;
    private final AudioGraph graph;

    GroupEdits(GraphEditor editor) {
        this.editor = editor;
        this.graph = editor.graph();
    }

    public Group create(String name, Collection<Node> nodes) {
        return editor.compute("Group", () -> {
            if (nodes.isEmpty()) {
                throw new EditRefusedException("a group needs at least one node");
            }
            Group group = GraphFactory.eINSTANCE.createGroup();
            group.setClassName(Classes.GROUP);
            editor.nodes().adopt(group, graph.kind().groupSection(), CLASS_CODE);
            group.setName(Attributes.storable(name));
            Attributes.put(group, "parent", -1);
            Attributes.put(
                    group,
                    "Color",
                    Form.SCALAR,
                    List.of(graph.values(group).text("Color").split(" ")));
            graph.model().getGroups().add(group);
            join(group, nodes);
            return group;
        });
    }

    public void join(Group group, Collection<Node> nodes) {
        editor.edit("Add to group", () -> {
            List<Node> newcomers = nodes.stream()
                    .distinct()
                    .filter(node -> !group.getMemberIds().contains(node.getId()))
                    .toList();
            leave(newcomers);
            newcomers.forEach(node -> group.getMemberIds().add(node.getId()));
        });
    }

    /** A group that is left empty is deleted. */
    public void leave(Collection<Node> nodes) {
        editor.edit("Remove from group", () -> {
            List<Integer> ids = nodes.stream().map(Node::getId).toList();
            for (Group group : List.copyOf(graph.model().getGroups())) {
                if (group.getMemberIds().removeAll(ids) && group.getMemberIds().isEmpty()) {
                    graph.model().getGroups().remove(group);
                }
            }
        });
    }
}
