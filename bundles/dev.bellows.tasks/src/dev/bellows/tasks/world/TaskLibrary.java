package dev.bellows.tasks.world;

import dev.bellows.core.io.Limits;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.model.tasks.Task;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.Resources;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.ResourceName;
import dev.bellows.resource.text.Token;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.plan.PlanDocument;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What it takes to recognise tasks in one mod: its classes and prefabs. It remembers them; safe for any thread. */
public final class TaskLibrary {
    /** Those of plans, prefabs and layers. */
    public static final Set<String> EXTENSIONS = Set.of(PlanDocument.EXTENSION, "et", "layer");

    private final Optional<Resources> resources;
    private final TaskClasses classes;
    private final Map<ResourceName, Lineage> lineages = new ConcurrentHashMap<>();

    private TaskLibrary(Optional<Resources> resources, TaskClasses classes) {
        this.resources = resources;
        this.classes = classes;
    }

    /** Knows the game's own task classes and prefabs, and nothing else. */
    public static TaskLibrary empty() {
        return new TaskLibrary(Optional.empty(), new TaskClasses(List.of()));
    }

    /** For the files of the mod that holds this one. */
    public static TaskLibrary of(Project project, ResourceFile file) {
        return of(project, project.resources(file));
    }

    public static TaskLibrary of(Project project, Mod mod) {
        return of(project, project.resources(mod));
    }

    private static TaskLibrary of(Project project, Resources resources) {
        List<ResourceFile> scripts = project.scriptModules().stream()
                .flatMap(module -> module.layers().stream())
                .filter(layer -> !layer.mod().isGame())
                .flatMap(layer -> layer.files().stream())
                .toList();
        return new TaskLibrary(Optional.of(resources), new TaskClasses(scripts));
    }

    /** For the mod that holds another file of the same project, without reading the scripts again. */
    public TaskLibrary forModOf(Project project, ResourceFile file) {
        return new TaskLibrary(Optional.of(project.resources(file)), classes);
    }

    /** Whether files with this name can hold tasks: plans, prefabs and layers. */
    public static boolean reads(ResourceFile file) {
        return EXTENSIONS.contains(file.extension());
    }

    /** Reads the text of a plan, a prefab or a layer, as its file's name says. */
    public TaskDocument parse(ResourceFile file, SourceText text) {
        if (file.extension().equals(PlanDocument.EXTENSION)) {
            return PlanDocument.parse(text);
        }
        Optional<ResourceName> prefab = Optional.of(file)
                .filter(_ -> file.extension().equals("et"))
                .map(_ -> resources
                        .map(known -> known.nameOf(file))
                        .orElse(new ResourceName(Optional.empty(), file.path())));
        return new WorldDocument(ResourceDocument.parse(text), prefab, this);
    }

    /** What a file holds, if it can be read without faults and has any task. */
    public Optional<TaskDocument> tasksIn(ResourceFile file) {
        return textOf(file)
                .filter(text -> file.extension().equals(PlanDocument.EXTENSION) || mayHoldTasks(text))
                .map(text -> parse(file, text))
                .filter(document -> document.faults().isEmpty()
                        && !document.plan().getTasks().isEmpty());
    }

    /** A quick test that spares reading most prefabs and layers. */
    public boolean mayHoldTasks(SourceText text) {
        return classes.mayBeIn(text.text());
    }

    /** The kind of task that spawning a prefab gives, as far as can be told. */
    private Optional<TaskKind> kindOfPrefab(ResourceName prefab) {
        return kindOf(lineage(prefab));
    }

    /** The class of a prefab's root entity, if the prefab is there. */
    public Optional<String> classOfPrefab(ResourceName prefab) {
        return lineage(prefab).roots().stream().findFirst().map(Entry::key);
    }

    /** The task that spawning a prefab gives, with those under it; empty if it is not there or is no task. */
    public Optional<Task> spawn(ResourceName prefab) {
        Optional<Task> read = resources
                .flatMap(known -> known.find(prefab))
                .flatMap(this::tasksIn)
                .filter(_ -> kindOfPrefab(prefab).isPresent())
                .map(document -> document.plan().getTasks().getFirst());
        return read.or(() -> TaskKind.ofPrefab(prefab).map(kind -> TaskTree.newTask("", kind == TaskKind.EXTENDED)));
    }

    TaskClasses classes() {
        return classes;
    }

    Optional<TaskKind> kindOf(Lineage lineage) {
        return lineage.roots().stream()
                .flatMap(root -> classes.kindOf(root.key()).stream())
                .findFirst()
                .or(lineage::stock);
    }

    Lineage lineage(ResourceName prefab) {
        return lineages.computeIfAbsent(prefab, this::trace);
    }

    private Lineage trace(ResourceName first) {
        List<Entry> roots = new ArrayList<>();
        Set<ResourceName> seen = new HashSet<>();
        Optional<TaskKind> stock = Optional.empty();
        Optional<ResourceName> next = Optional.of(first);
        while (next.isPresent()) {
            ResourceName name = next.get();
            if (!seen.add(name) || seen.size() > Limits.NESTING) {
                return new Lineage(
                        roots, stock, Optional.of("its prefab " + name.fileName() + " inherits from itself"));
            }
            stock = stock.or(() -> TaskKind.ofPrefab(name));
            Optional<Entry> root = resources
                    .flatMap(known -> known.find(name))
                    .flatMap(TaskLibrary::textOf)
                    .map(ResourceDocument::parse)
                    .filter(document -> document.problems().isEmpty())
                    .flatMap(ResourceDocument::root);
            if (root.isEmpty() && stock.isEmpty()) {
                return new Lineage(
                        roots, stock, Optional.of("its prefab " + name.fileName() + " is absent or unreadable"));
            }
            root.ifPresent(roots::add);
            next = root.flatMap(Entry::parent).flatMap(Token::resourceName);
        }
        return new Lineage(roots, stock, Optional.empty());
    }

    /** Empty when the file cannot be read, which the checker of its own kind reports. */
    static Optional<SourceText> textOf(ResourceFile file) {
        try {
            return Optional.of(file.text());
        } catch (UnreadableFileException unreadable) {
            return Optional.empty();
        }
    }
}
