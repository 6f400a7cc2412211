package dev.bellows.tasks.ui.editor;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.core.text.SourceText;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.diagram.ui.CanvasCommands;
import dev.bellows.diagram.ui.DiagramHost;
import dev.bellows.diagram.ui.Selection;
import dev.bellows.diagram.ui.editor.DiagramEditor;
import dev.bellows.model.tasks.Task;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.tasks.diagram.TaskDiagram;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.ui.properties.TaskProperties;
import dev.bellows.tasks.ui.simulator.AccessView;
import dev.bellows.tasks.ui.simulator.Session;
import dev.bellows.tasks.ui.simulator.SimulatorView;
import dev.bellows.tasks.words.WordException;
import dev.bellows.tasks.world.TaskLibrary;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.Texts;
import dev.bellows.ui.shell.Views;
import dev.bellows.ui.text.Colouring;
import dev.bellows.ui.text.ResourceColouring;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** The editor of plans, and of the tasks in prefabs and layers. */
public final class TaskEditor extends DiagramEditor<@NonNull TaskDiagram> {
    public static final String ID = "dev.bellows.tasks.ui.editor";

    private final Session session = new Session(this);
    private volatile TaskLibrary library = TaskLibrary.empty();

    /** What the files around a prefab or a layer offer it. This may read the project, so it is not for the UI thread. */
    static TaskLibrary libraryOf(ModFile file) {
        try {
            Project project = file.project();
            return TaskLibrary.of(project, project.file(file.location()));
        } catch (ProjectException markedOnTheProject) {
            return TaskLibrary.empty();
        }
    }

    /** The mission as it is being played in the simulator's views. */
    public Session session() {
        return session;
    }

    public boolean isPlan() {
        return getEditorInput().getName().toLowerCase(Locale.ROOT).endsWith("." + PlanDocument.EXTENSION);
    }

    /** The task that was selected last. */
    public Optional<Task> lead() {
        return model().flatMap(diagram -> canvas().selection().leadNode().flatMap(diagram::task));
    }

    /** The tasks that some nodes stand for, in the order of the text. */
    static List<Task> tasksOf(Set<String> nodes, TaskDiagram diagram) {
        return TaskTree.all(diagram.document().plan()).stream()
                .filter(task -> nodes.contains(diagram.idOf(task)))
                .toList();
    }

    /** Makes one undoable edit, or returns why not. The edit gives the new text. */
    public Optional<String> tryEdit(Function<TaskDiagram, String> change) {
        Optional<TaskDiagram> diagram = modelForEditing();
        if (diagram.isEmpty()) {
            return Optional.of("This file cannot be changed.");
        }
        try {
            diagram.get().document().requireEditable();
            replaceText(change.apply(diagram.get()));
            return Optional.empty();
        } catch (EditRefusedException | WordException refusal) {
            return Optional.of(Texts.sentence(refusal.getMessage()));
        }
    }

    /** Makes one undoable edit, or shows on the canvas why not. */
    public void edit(Function<TaskDiagram, String> change) {
        tryEdit(change).ifPresent(this::explain);
    }

    /** Adds tasks under a node or at the top, with ids that are new, and selects them. */
    void add(List<Task> tasks, Optional<String> parent) {
        tryEdit(diagram -> {
                    TaskTree.makeIdsUnique(tasks, diagram.document().plan());
                    return diagram.document().add(tasks, parent.flatMap(diagram::task));
                })
                .ifPresentOrElse(
                        this::explain,
                        () -> select(tasks.stream().map(Task::getId).toList()));
    }

    /** Selects nodes, and brings the last into view. */
    public void select(List<String> nodes) {
        canvas().select(Selection.ofNodes(nodes.stream()
                .filter(id -> canvas().scene().node(id).isPresent())
                .toList()));
        canvas().selection()
                .leadNode()
                .flatMap(canvas().scene()::node)
                .ifPresent(node -> canvas().reveal(node.extent()));
    }

    /** Opens the simulator on the selected task. */
    void simulate() {
        lead().ifPresent(session::choose);
        Views.reveal(getSite().getPage(), AccessView.ID);
        Views.activate(getSite().getPage(), SimulatorView.ID);
    }

    @Override
    protected DiagramHost createHost() {
        return new TreeHost(this);
    }

    @Override
    protected Colouring createColouring() {
        return isPlan() ? new PlanColouring() : new ResourceColouring();
    }

    @Override
    protected TaskDiagram read(ModFile file, String text, boolean anew) {
        if (anew && !isPlan()) {
            library = libraryOf(file);
        }
        return new TaskDiagram(library.parse(ResourceFile.onDisk(file.location()), SourceText.of(text)));
    }

    @Override
    protected void show(TaskDiagram diagram, List<Problem> problems) {
        TaskDocument document = diagram.document();
        showFaults(
                document.faults(), document.source(), "There are no tasks here. Press A or double-click to add one.");
        if (document.faults().isEmpty()) {
            session.follow(document);
        }
        canvas().show(Scene.of(diagram.diagram(problems)));
    }

    @Override
    protected boolean revealInDiagram(int offset) {
        Optional<String> node = model().filter(
                        diagram -> diagram.document().faults().isEmpty())
                .flatMap(diagram -> diagram.document().taskAt(offset).map(diagram::idOf));
        node.ifPresent(id -> select(List.of(id)));
        return node.isPresent();
    }

    @Override
    protected void contribute(CanvasCommands commands, IToolBarManager toolBar, MenuManager menu) {
        new TreeActions(this).contribute(commands, toolBar, menu);
        canvas().onSelection(_ -> lead().ifPresent(session::choose));
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class ? type.cast(new TaskProperties(this)) : super.getAdapter(type);
    }
}
