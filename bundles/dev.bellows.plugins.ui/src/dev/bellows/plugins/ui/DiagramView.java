package dev.bellows.plugins.ui;

import dev.bellows.api.text.Span;
import dev.bellows.checks.FileDiagram;
import dev.bellows.core.text.SourceText;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.layout.GraphLayout;
import dev.bellows.diagram.scene.Scene;
import dev.bellows.diagram.ui.CanvasActions;
import dev.bellows.diagram.ui.CanvasCommands;
import dev.bellows.diagram.ui.DiagramCanvas;
import dev.bellows.diagram.ui.editor.CommandItems;
import dev.bellows.resource.check.FileTypes;
import dev.bellows.resource.check.ProjectSource;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.mods.OpenMod;
import dev.bellows.ui.shell.UiThread;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;

/** Draws the file in the active editor, whichever plug-in knows its type, and follows the typing. */
public final class DiagramView extends ViewPart {
    private static final int PAUSE_MILLISECONDS = 250;
    private static final String NOTHING = "Open a file that has a diagram.";

    private final Map<String, Point> moved = new HashMap<>();
    private final Set<OpenMod> watched = Collections.newSetFromMap(new WeakHashMap<>());
    private @Nullable DiagramCanvas canvas;
    private @Nullable EditorFollower follower;
    private Map<String, Span> places = Map.of();

    /** Counts the requests, so that the answer to an older one is dropped. */
    private int request;

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        DiagramCanvas created = new DiagramCanvas(parent, new ViewingHost(this::move, this::reveal));
        canvas = created;
        CanvasCommands commands = new CanvasCommands(getSite(), created);
        CanvasActions.addTo(commands, created);
        commands.setActive(true);
        created.onSelection(_ -> commands.refresh());
        new CommandItems(getSite(), commands)
                .add(getViewSite().getActionBars().getToolBarManager(), "arrange", "fit", "zoomOut", "zoomIn");
        EditorFollower following =
                new EditorFollower(getSite().getPage(), this::startAfresh, () -> draw(PAUSE_MILLISECONDS));
        follower = following;
        created.addDisposeListener(_ -> {
            following.stop();
            Job.getJobManager().cancel(this);
        });
        following.start();
    }

    private DiagramCanvas canvas() {
        return Objects.requireNonNull(canvas);
    }

    private EditorFollower follower() {
        return Objects.requireNonNull(follower);
    }

    private void startAfresh() {
        moved.clear();
        canvas().show(Scene.EMPTY);
        canvas().fit();
        canvas().setEmptyText(follower().file().isPresent() ? "Reading..." : NOTHING);
        setContentDescription("");
        follower()
                .file()
                .flatMap(ModFile::mod)
                .filter(watched::add)
                .ifPresent(mod -> mod.onChange(canvas(), () -> draw(0)));
        draw(0);
    }

    private void draw(int delay) {
        int mine = ++request;
        Job.getJobManager().cancel(this);
        Optional<ModFile> file = follower().file();
        if (file.isEmpty()) {
            return;
        }
        Optional<String> text = follower().document().map(IDocument::get);
        new Job("Drawing " + file.get().location().getFileName()) {
            @Override
            public boolean belongsTo(@Nullable Object family) {
                return family == DiagramView.this;
            }

            @Override
            @NonNullByDefault({})
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    FileDiagram drawn = read(file.get(), text, monitor::isCanceled);
                    UiThread.later(canvas(), () -> show(drawn, mine));
                    return Status.OK_STATUS;
                } catch (CancellationException | ProjectException markedOnTheProject) {
                    return Status.CANCEL_STATUS;
                }
            }
        }.schedule(delay);
    }

    private static FileDiagram read(ModFile file, Optional<String> text, BooleanSupplier cancelled)
            throws ProjectException {
        Project project = file.project();
        ResourceFile stored = project.file(file.location());
        FileTypes types = FileTypes.installed();
        ProjectSource source = text.map(typed -> types.source(project, stored, SourceText.of(typed)))
                .orElseGet(() -> types.source(project, stored));
        return FileDiagram.of(source, true, cancelled);
    }

    /** While the text is broken, the last good diagram stays. */
    private void show(FileDiagram drawn, int answered) {
        if (answered != request) {
            return;
        }
        String fault = drawn.faults().stream()
                .findFirst()
                .map(first -> first.sourceLine().isEmpty()
                        ? first.message()
                        : "Line " + first.start().line() + ": " + first.message())
                .orElse("");
        setContentDescription(canvas().scene().nodes().isEmpty() ? "" : fault);
        canvas().setEmptyText(fault.isEmpty() ? NOTHING : fault);
        places = drawn.places();
        if (fault.isEmpty()) {
            canvas().show(drawn.diagram()
                    .map(diagram -> Scene.of(GraphLayout.placed(diagram, moved)))
                    .orElse(Scene.EMPTY));
        }
    }

    private void move(Map<String, Point> corners) {
        moved.putAll(corners);
        canvas().show(Scene.of(GraphLayout.placed(canvas().scene().diagram(), moved)));
    }

    private void reveal(String node) {
        Span place = places.get(node);
        follower().editor().ifPresent(editor -> {
            ITextEditor text = Adapters.adapt(editor, ITextEditor.class);
            if (place != null && text != null) {
                getSite().getPage().activate(editor);
                text.selectAndReveal(place.offset(), place.length());
            }
        });
    }

    @Override
    public void setFocus() {
        canvas().setFocus();
    }
}
