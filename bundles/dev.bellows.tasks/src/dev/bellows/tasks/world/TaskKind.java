package dev.bellows.tasks.world;

import dev.bellows.model.tasks.ExtendedTask;
import dev.bellows.model.tasks.Task;
import dev.bellows.resource.text.ResourceName;
import java.util.Arrays;
import java.util.Optional;

/** The two classes of task that the game has, each with its own prefab. */
public enum TaskKind {
    BASE("SCR_Task", "{1D0F815858EE24AD}Prefabs/Tasks/BaseTask.et"),
    EXTENDED("SCR_ExtendedTask", "{CF6A2A13DF7B1018}Prefabs/Tasks/ExtendedTask.et");

    private final String className;
    private final String prefab;

    TaskKind(String className, String prefab) {
        this.className = className;
        this.prefab = prefab;
    }

    public static TaskKind of(Task task) {
        return task instanceof ExtendedTask ? EXTENDED : BASE;
    }

    /** The kind whose own prefab a name means: by its GUID, or by its path if it has none. */
    public static Optional<TaskKind> ofPrefab(ResourceName name) {
        return Arrays.stream(values()).filter(kind -> kind.isMeantBy(name)).findFirst();
    }

    private boolean isMeantBy(ResourceName name) {
        ResourceName own = ResourceName.parse(prefab).orElseThrow();
        return name.guid().isPresent()
                ? name.guid().equals(own.guid())
                : name.path().equalsIgnoreCase(own.path());
    }

    public String className() {
        return className;
    }

    public String prefab() {
        return prefab;
    }
}
