package dev.bellows.audio.ui.editor;

import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.diagram.GraphDiagram;
import dev.bellows.audio.edit.GraphEditor;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.audio.ui.preview.Preview;
import dev.bellows.audio.ui.properties.PropertiesPage;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.core.text.SourceText;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.diagram.ui.CanvasCommands;
import dev.bellows.diagram.ui.DiagramHost;
import dev.bellows.diagram.ui.Selection;
import dev.bellows.diagram.ui.editor.DiagramEditor;
import dev.bellows.model.graph.Node;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.Icons;
import dev.bellows.ui.shell.Texts;
import dev.bellows.ui.text.Colouring;
import dev.bellows.ui.text.ResourceColouring;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** The editor of {@code .acp}, {@code .sig} and {@code .afm} files. */
public final class AudioEditor extends DiagramEditor<@NonNull AudioGraph> {
    public static final String ID = "dev.bellows.audio.ui.editor";

    private final Preview preview = new Preview(this);
    private AudioLibrary library = AudioLibrary.empty();
    private Optional<GraphDiagram> shown = Optional.empty();

    /** What the files around a graph offer it. This may read project files, so it is not for the UI thread. */
    public static AudioLibrary libraryOf(ModFile file) {
        try {
            return AudioLibrary.of(file.project(), file.location());
        } catch (ProjectException markedOnTheProject) {
            return AudioLibrary.empty();
        }
    }

    /** The graph and its diagram as they show; empty until the file has been read. */
    public Optional<GraphDiagram> shown() {
        return shown;
    }

    public Preview preview() {
        return preview;
    }

    /** Whether the file is an audio project, and so has nodes to play and takes samples. */
    public boolean isProject() {
        return GraphKind.ofFileName(getEditorInput().getName()).equals(Optional.of(GraphKind.PROJECT));
    }

    /** Makes one undoable edit, or returns why not. The edit finds its nodes by id in the diagram that it is given. */
    public Optional<String> tryEdit(BiConsumer<GraphEditor, GraphDiagram> change) {
        if (modelForEditing().isEmpty() || shown.isEmpty()) {
            return Optional.of("This file cannot be changed.");
        }
        try {
            GraphDiagram diagram = shown.get();
            GraphEditor editor = new GraphEditor(diagram.graph());
            editor.edit("Edit", () -> change.accept(editor, diagram));
            replaceText(editor.text().text());
            return Optional.empty();
        } catch (EditRefusedException refusal) {
            return Optional.of(Texts.sentence(refusal.getMessage()));
        }
    }

    /** Makes one undoable edit, or shows on the canvas why not. */
    public void edit(BiConsumer<GraphEditor, GraphDiagram> change) {
        tryEdit(change).ifPresent(this::explain);
    }

    /** Makes one undoable edit that adds nodes, and selects them. */
    void add(BiFunction<GraphEditor, GraphDiagram, List<Node>> change) {
        List<String> ids = new ArrayList<>();
        tryEdit((editor, diagram) -> change.apply(editor, diagram).forEach(node -> ids.add(diagram.idOf(node))))
                .ifPresentOrElse(this::explain, () -> canvas().selectAdded(ids));
    }

    @Override
    protected DiagramHost createHost() {
        return new GraphHost(this);
    }

    @Override
    protected Colouring createColouring() {
        return new ResourceColouring();
    }

    @Override
    protected AudioGraph read(ModFile file, String text, boolean anew) {
        if (anew) {
            library = libraryOf(file);
        }
        AudioGraph graph = library.parse(file.location(), SourceText.of(text));
        // Reads the files that the nodes refer to now, so that drawing them does not.
        graph.nodes().forEach(graph::standIns);
        return graph;
    }

    @Override
    protected void show(AudioGraph graph, List<Problem> problems) {
        GraphDiagram diagram = new GraphDiagram(graph, problems);
        shown = Optional.of(diagram);
        showFaults(
                graph.faults(),
                graph.document().source(),
                "Press A or double-click to add a node" + (isProject() ? ", or drop WAV files here." : "."));
        canvas().show(Scene.of(diagram.diagram()));
        preview.follow(graph);
    }

    @Override
    protected boolean revealInDiagram(int offset) {
        Optional<String> id = shown.filter(diagram -> diagram.graph().faults().isEmpty())
                .flatMap(diagram -> diagram.graph().nodes().stream()
                        .filter(node -> offset >= node.getOffset() && offset < node.getOffset() + node.getLength())
                        .map(diagram::idOf)
                        .findFirst());
        id.flatMap(canvas().scene()::node).ifPresent(node -> {
            canvas().select(Selection.ofNodes(List.of(node.id())));
            canvas().reveal(node.extent());
        });
        return id.isPresent();
    }

    @Override
    protected void contribute(CanvasCommands commands, IToolBarManager toolBar, MenuManager menu) {
        new GraphActions(this).contribute(commands, toolBar, menu);
        new SampleDrop(this).listen();
        markTabWhilePlaying();
        canvas().addDisposeListener(_ -> preview.stop());
        canvas().onSelection(selection -> selection.leadNode().ifPresent(preview::attendTo));
    }

    private void markTabWhilePlaying() {
        Image silent = getTitleImage();
        Image playing = JFaceResources.managerFor(canvas()).create(Icons.of(getClass(), "play"));
        preview.listeners().add(() -> setTitleImage(preview.playing().isEmpty() ? silent : playing));
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class ? type.cast(new PropertiesPage(this)) : super.getAdapter(type);
    }
}
