package dev.bellows.tasks.world;

import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.resource.text.Guid;
import dev.bellows.resource.text.Literals;
import dev.bellows.resource.text.ResourceName;
import dev.bellows.tasks.document.TaskProperty;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes tasks as entities. Instance GUIDs follow from ids, so that writing again changes only what changed. */
public final class EntityWriter {
    private final TaskLibrary library;
    private final String surroundings;
    private final Set<Guid> used = new HashSet<>();

    /** @param surroundings the text that the entities will join, whose GUIDs are avoided */
    public EntityWriter(TaskLibrary library, String surroundings) {
        this.library = library;
        this.surroundings = surroundings;
    }

    /**
     * A task and its children at the top of a layer.
     *
     * @throws IllegalArgumentException for an entity as executor, or a text with a backslash at the end of a line
     */
    public String write(Task task) {
        return write(task, Frame.WORLD);
    }

    String write(Task task, Frame outer) {
        TaskKind kind = TaskKind.of(task);
        List<String> members = new ArrayList<>();
        members.add(DiskKeys.COORDS + " " + outer.toLocal(task.getPosition()));
        List<String> own = properties(task, DiskKeys.OF_ENTITY);
        members.add(own.removeFirst());
        members.add(uiInfo(newInstance(task.getId()).toString(), properties(task, DiskKeys.OF_UI_INFO)));
        members.addAll(own);
        if (!task.getChildren().isEmpty()) {
            Frame inner = new Frame(task.getPosition(), outer.yaw());
            members.add(DiskValues.block(
                    "",
                    task.getChildren().stream()
                            .map(child -> write(child, inner))
                            .toList()));
        }
        String className = task.getClassName().isEmpty()
                ? ResourceName.parse(task.getPrefab())
                        .flatMap(library::classOfPrefab)
                        .orElse(kind.className())
                : task.getClassName();
        String prefab = task.getPrefab().isEmpty() ? kind.prefab() : task.getPrefab();
        return DiskValues.block(Literals.word(className) + " : " + Literals.quoted(prefab), members);
    }

    static String uiInfo(String guid, List<String> members) {
        return DiskValues.block(DiskKeys.UI_INFO + " " + DiskKeys.UI_INFO_CLASS + " \"{" + guid + "}\"", members);
    }

    /** A mod's prefab may give any value, so nothing is left to it. The id and the levels are always written. */
    private List<String> properties(Task task, Map<TaskProperty, String> keys) {
        Set<TaskProperty> always = Set.of(TaskProperty.ID, TaskProperty.OWNERSHIP, TaskProperty.VISIBILITY);
        List<String> members = new ArrayList<>();
        keys.forEach((property, key) -> {
            if (property.isSet(task)
                    || always.contains(property)
                    || !task.getPrefab().isEmpty() && property.appliesTo(task)) {
                members.add(DiskValues.write(key, property, property.get(task), executor -> write(executor, task)));
            }
        });
        return members;
    }

    String write(Executor executor, Task of) {
        return DiskValues.write(executor, newInstance(of.getId() + "/" + executor));
    }

    Guid newInstance(String seed) {
        Guid guid = Guid.defaultFor(seed + "/task");
        while (!used.add(guid) || surroundings.contains(guid.toString())) {
            guid = Guid.defaultFor(guid + "/" + used.size());
        }
        return guid;
    }
}
