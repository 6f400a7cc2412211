package dev.bellows.tasks.world;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.core.text.SourceText;
import dev.bellows.model.tasks.ExtendedTask;
import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Task;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.model.tasks.value.Location;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.Guid;
import dev.bellows.resource.text.Literals;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.ResourceEdits;
import dev.bellows.resource.text.ResourceName;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.tasks.document.Span;
import dev.bellows.tasks.document.Splices;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.document.TaskTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The tasks of a prefab or a layer, with the values that they inherit. Edits leave all else in the file as it is. */
public final class WorldDocument implements TaskDocument {
    private final ResourceDocument document;
    private final Optional<ResourceName> ownName;
    private final TaskLibrary library;
    private final WorldReader read;

    /** @param ownName what others call this file, if it is a prefab */
    WorldDocument(ResourceDocument document, Optional<ResourceName> ownName, TaskLibrary library) {
        this.document = document;
        this.ownName = ownName;
        this.library = library;
        this.read = new WorldReader(document, library);
    }

    @Override
    public SourceText source() {
        return document.source();
    }

    @Override
    public Plan plan() {
        return read.plan;
    }

    @Override
    public List<Problem> faults() {
        return document.problems();
    }

    @Override
    public Span placeOf(EObject element) {
        Entry entry = stored(element).entity().entry();
        return new Span(entry.offset(), entry.firstToken().length());
    }

    @Override
    public Span extentOf(Task task) {
        return spanOf(stored(task).entity().entry());
    }

    @Override
    public Optional<Span> placeOf(Task task, TaskProperty property) {
        return stored(task)
                .written(property)
                .map(entry -> entry.hasBlock()
                        ? new Span(entry.offset(), entry.firstToken().length())
                        : spanOf(entry));
    }

    private static Span spanOf(Entry entry) {
        return Span.between(entry.offset(), entry.end());
    }

    @Override
    public Optional<String> doubtAbout(Task task) {
        return Optional.ofNullable(read.doubts.get(task));
    }

    @Override
    public boolean isPrefab() {
        return ownName.isPresent();
    }

    @Override
    public String fallbackName(Task task) {
        String name = stored(task).entity().name();
        return name.isEmpty()
                ? ownName.filter(_ -> isRoot(task))
                        .map(own -> own.fileName().replaceFirst("\\.\\w+$", ""))
                        .orElse("")
                : name;
    }

    /** Whether the Scenario Framework makes this task from a component. */
    public boolean isFramework(Task task) {
        return stored(task).component().isPresent();
    }

    /** The root task of a prefab is then spawned from that prefab. */
    @Override
    public List<Task> copies() {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        List<Task> copies = List.copyOf(copier.copyAll(plan().getTasks()));
        for (Task task : TaskTree.all(plan())) {
            Task copy = (Task) copier.get(task);
            copy.setId(task.getId().isEmpty() ? fallbackName(task) : task.getId());
            if (isRoot(task) && !isFramework(task)) {
                ownName.ifPresent(own -> copy.setPrefab(own.toString()));
            }
        }
        return copies;
    }

    private boolean isRoot(Task task) {
        return stored(task).entity().siblings().isEmpty();
    }

    @Override
    public boolean canSet(Task task, TaskProperty property) {
        return property == TaskProperty.POSITION
                || property.appliesTo(task) && stored(task).keyOf(property).isPresent();
    }

    @Override
    public String set(Task task, TaskProperty property, Object value) {
        if (!canSet(task, property)) {
            throw new EditRefusedException(property.label() + " can be changed only in the source.");
        }
        return edited(() -> value.equals(property.get(task)) ? List.of() : List.of(change(task, property, value)));
    }

    private TextEdit change(Task task, TaskProperty property, Object value) {
        StoredTask place = stored(task);
        Entry entity = place.entity().entry();
        ResourceEdits edits = new ResourceEdits(document);
        if (value instanceof Location world) {
            return edits.set(
                    entity,
                    DiskKeys.COORDS,
                    place.entity().outer().toLocal(world).toString());
        }
        EntityWriter writer = newWriter();
        String written = written(task, property, value, writer);
        Optional<Entry> holder = place.holderOf(property).filter(Entry::hasBlock);
        if (holder.isEmpty()) {
            Guid instance =
                    place.uiInfoInstance().flatMap(Guid::parse).orElseGet(() -> writer.newInstance(task.getId()));
            return edits.add(entity, EntityWriter.uiInfo(instance.toString(), List.of(written)));
        }
        return place.written(property)
                .map(old -> edits.replace(old, written))
                .orElseGet(() -> edits.add(holder.get(), written));
    }

    private String written(Task task, TaskProperty property, Object value, EntityWriter writer) {
        String key = stored(task).keyOf(property).orElseThrow();
        if (key.equals(DiskKeys.FRAMEWORK_FACTION)) {
            if (!(value instanceof List<?> factions && factions.size() == 1)) {
                throw new EditRefusedException("A Scenario Framework task has exactly one faction.");
            }
            return key + " " + Literals.quoted((String) factions.getFirst());
        }
        Map<Executor, String> existing = new HashMap<>();
        stored(task)
                .written(property)
                .ifPresent(list -> list.body()
                        .objects()
                        .forEach(item ->
                                existing.put(DiskValues.executor(item), new EntityMoves(document).lifted(item))));
        return DiskValues.write(
                key,
                property,
                value,
                executor ->
                        Optional.ofNullable(existing.remove(executor)).orElseGet(() -> writer.write(executor, task)));
    }

    @Override
    public String reset(Task task, TaskProperty property) {
        return edited(() -> stored(task).written(property).map(new ResourceEdits(document)::remove).stream()
                .toList());
    }

    @Override
    public String add(List<Task> tasks, Optional<Task> parent) {
        Optional<PlacedEntity> receiver = receiver(tasks, parent);
        Frame frame = receiver.map(PlacedEntity::frame).orElse(Frame.WORLD);
        EntityWriter writer = newWriter();
        return edited(() -> List.of(new EntityMoves(document)
                .insertion(tasks.stream().map(task -> writer.write(task, frame)).toList(), receiver)));
    }

    @Override
    public String remove(List<Task> tasks) {
        return edited(() -> new EntityMoves(document).removals(movable(tasks), Optional.empty()));
    }

    @Override
    public String move(List<Task> tasks, Optional<Task> parent) {
        Optional<PlacedEntity> receiver = receiver(tasks, parent);
        List<PlacedEntity> moving = movable(tasks.stream()
                .filter(task -> !Optional.ofNullable(task.getParent()).equals(parent))
                .toList());
        if (moving.isEmpty()) {
            return source().text();
        }
        if (parent.isPresent()
                && tasks.stream()
                        .anyMatch(task ->
                                extentOf(task).contains(placeOf(parent.get()).offset()))) {
            throw new EditRefusedException("A task cannot go under an entity that lies inside it.");
        }
        Frame frame = receiver.map(PlacedEntity::frame).orElse(Frame.WORLD);
        EntityMoves moves = new EntityMoves(document);
        return edited(() -> {
            List<TextEdit> edits = new ArrayList<>(moves.removals(moving, receiver));
            edits.add(moves.insertion(
                    moving.stream().map(entity -> moves.lifted(entity, frame)).toList(), receiver));
            return edits;
        });
    }

    private Optional<PlacedEntity> receiver(List<Task> tasks, Optional<Task> parent) {
        if (parent.isEmpty()) {
            if (isPrefab() && document.root().isPresent()) {
                throw new EditRefusedException("A prefab has one root; put the task under another.");
            }
            return Optional.empty();
        }
        requireEntity(parent.get());
        Optional<String> refusal = TaskTree.nestingRefusal(tasks, parent.get());
        if (refusal.isPresent()) {
            throw new EditRefusedException(refusal.get());
        }
        if (!(parent.get() instanceof ExtendedTask) || !tasks.stream().allMatch(ExtendedTask.class::isInstance)) {
            throw new EditRefusedException("Only extended tasks can be nested.");
        }
        return Optional.of(stored(parent.get()).entity());
    }

    private List<PlacedEntity> movable(List<Task> tasks) {
        for (Task task : tasks) {
            requireEntity(task);
            if (isPrefab() && isRoot(task)) {
                throw new EditRefusedException("This task is the prefab itself.");
            }
        }
        return TaskTree.outermost(tasks).stream()
                .map(task -> stored(task).entity())
                .toList();
    }

    private void requireEntity(Task task) {
        if (isFramework(task)) {
            throw new EditRefusedException("Scenario Framework layers are arranged in the source or in Workbench.");
        }
    }

    private EntityWriter newWriter() {
        return new EntityWriter(library, source().text());
    }

    private String edited(Supplier<List<TextEdit>> edits) {
        requireEditable();
        try {
            return Splices.apply(source().text(), edits.get());
        } catch (IllegalArgumentException unwritable) {
            throw new EditRefusedException("This cannot be stored: " + unwritable.getMessage() + ".");
        }
    }

    private StoredTask stored(EObject task) {
        return Objects.requireNonNull(read.stored.get(task), "not a task of this file");
    }
}
