package dev.bellows.tasks.world;

import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.TaskOwnership;
import dev.bellows.model.tasks.TaskVisibility;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.document.TaskTree;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Finds the tasks among the entities of a prefab or a layer. */
final class WorldReader {
    final Plan plan = TaskTree.emptyPlan();
    final Map<EObject, StoredTask> stored = new IdentityHashMap<>();
    final Map<Task, String> doubts = new IdentityHashMap<>();
    private final TaskLibrary library;
    private final Map<Task, String> namedParents = new LinkedHashMap<>();

    WorldReader(ResourceDocument document, TaskLibrary library) {
        this.library = library;
        PlacedEntity.atTop(document).forEach(entity -> visit(entity, Optional.empty(), Optional.empty()));
        namedParents.forEach((task, name) -> plan.getTasks().stream()
                .filter(other -> other != task && other.getId().equals(name))
                .findFirst()
                .ifPresent(parent -> parent.getChildren().add(task)));
    }

    /**
     * @param parent the entity directly above, if that is a task
     * @param topLayer the outermost task layer of the Scenario Framework around the entity
     */
    private void visit(PlacedEntity entity, Optional<Task> parent, Optional<Task> topLayer) {
        Optional<Task> task = asTask(entity);
        task.ifPresent(
                found -> parent.map(Task::getChildren).orElse(plan.getTasks()).add(found));
        Optional<Task> layer = task.isPresent() ? Optional.empty() : asFrameworkTask(entity, topLayer);
        entity.children().forEach(child -> visit(child, task, topLayer.or(() -> layer)));
    }

    private Optional<Task> asTask(PlacedEntity entity) {
        if (library.classes().isPlainEntity(entity.className())) {
            return Optional.empty();
        }
        Lineage lineage = lineageOf(entity);
        return library.classes()
                .kindOf(entity.className())
                .or(() -> library.kindOf(lineage))
                .or(() -> kindByKeys(entity.entry()))
                .map(kind -> {
                    Task task = TaskTree.newTask("", kind == TaskKind.EXTENDED);
                    task.setClassName(entity.className().equals(kind.className()) ? "" : entity.className());
                    entity.prefab()
                            .filter(prefab -> !TaskKind.ofPrefab(prefab).equals(Optional.of(kind)))
                            .ifPresent(prefab -> task.setPrefab(prefab.toString()));
                    lineage.gap().ifPresent(gap -> doubts.put(task, gap));
                    if (lineage.roots().stream()
                            .anyMatch(root -> PlacedEntity.childBlockOf(root).isPresent())) {
                        doubts.put(task, "its prefab brings children, which are not shown");
                    }
                    fill(task, new StoredTask(entity, lineage, Optional.empty()));
                    return task;
                });
    }

    /** With neither its class nor its prefab at hand, keys that only tasks have still give a task away. */
    private static Optional<TaskKind> kindByKeys(Entry entity) {
        if (entity.find(DiskKeys.OF_ENTITY.getOrDefault(TaskProperty.LINKED, ""))
                .isPresent()) {
            return Optional.of(TaskKind.EXTENDED);
        }
        return entity.find(DiskKeys.UI_INFO)
                .flatMap(Entry::objectValue)
                .filter(head -> head.className().equals(DiskKeys.UI_INFO_CLASS))
                .map(_ -> TaskKind.BASE);
    }

    private Optional<Task> asFrameworkTask(PlacedEntity entity, Optional<Task> topLayer) {
        Optional<Entry> component = entity.entry().objects("components").stream()
                .filter(each -> library.classes().isFrameworkLayer(each.key()))
                .findFirst();
        return component.map(layer -> {
            Task task = TaskTree.newTask(entity.name(), true);
            task.setOwnership(TaskOwnership.FACTION);
            task.setVisibility(TaskVisibility.FACTION);
            fill(task, new StoredTask(entity, lineageOf(entity), component));
            if (task.getOwnerFactions().stream().allMatch(String::isEmpty)) {
                TaskProperty.FACTIONS.set(task, List.of("US"));
            }
            doubts.put(task, "the Scenario Framework spawns it at run time");
            boolean subtask = layer.number("m_bIsSubtask").orElse(0) != 0;
            Optional<String> named = layer.text("m_sParentLayerTask").filter(name -> subtask && !name.isEmpty());
            TaskProperty.LINKED.set(task, !subtask);
            named.ifPresent(name -> namedParents.put(task, name));
            topLayer.filter(_ -> subtask && named.isEmpty())
                    .map(Task::getChildren)
                    .orElse(plan.getTasks())
                    .add(task);
            return task;
        });
    }

    private Lineage lineageOf(PlacedEntity entity) {
        return entity.prefab().map(library::lineage).orElse(Lineage.NONE);
    }

    private void fill(Task task, StoredTask place) {
        stored.put(task, place);
        task.setPosition(place.entity().frame().origin());
        for (TaskProperty property : TaskProperty.of(task)) {
            for (Entry source : place.sources(property)) {
                Optional<Object> value = DiskValues.read(property, source);
                if (value.isEmpty()) {
                    doubts.put(task, "its " + source.key() + " has a value that is not known");
                } else if (source.appends()
                        && property.get(task) instanceof List<?> inherited
                        && value.get() instanceof List<?> more) {
                    property.set(
                            task,
                            Stream.concat(inherited.stream(), more.stream()).toList());
                } else {
                    property.set(task, value.get());
                }
            }
        }
    }
}
