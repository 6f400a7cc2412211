package dev.bellows.diagram.ui.editor;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.mods.OpenMod;
import dev.bellows.ui.shell.UiThread;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.source.IAnnotationModelListener;
import org.eclipse.swt.widgets.Control;

/** Keeps an editor's diagram in step with its text, its markers and the files around it. */
final class TextFollower<M> implements IDocumentListener {
    private static final int PAUSE_MILLISECONDS = 40;

    private final DiagramEditor<M> editor;
    private final SourcePage source;
    private final Control canvas;
    private final Job reader;
    private final AtomicBoolean anew = new AtomicBoolean(true);
    private final AtomicBoolean markersChanged = new AtomicBoolean();
    private final List<Runnable> waiting = new ArrayList<>();
    private volatile Optional<IDocument> document = Optional.empty();
    private volatile Optional<ModFile> file = Optional.empty();
    private volatile int changes;
    private volatile int shownChanges = -1;
    private Runnable detach = () -> {};
    private Optional<M> latest = Optional.empty();
    private List<Problem> shownProblems = List.of();

    TextFollower(DiagramEditor<M> editor, SourcePage source, Control canvas) {
        this.editor = editor;
        this.source = source;
        this.canvas = canvas;
        reader = Job.create("Reading " + source.getEditorInput().getName(), (ICoreRunnable) _ -> readInBackground());
        canvas.addDisposeListener(_ -> detach.run());
    }

    /** Begins to follow the editor's current input. */
    void start() {
        detach.run();
        IDocument shown = source.document();
        Optional<OpenMod> before = file.flatMap(ModFile::mod);
        document = Optional.of(shown);
        file = ModFile.of(shown);
        file.flatMap(ModFile::mod)
                .filter(mod -> !before.equals(Optional.of(mod)))
                .ifPresent(mod -> mod.onChange(canvas, this::readAnew));
        IAnnotationModelListener markers = _ -> {
            if (!markersChanged.getAndSet(true)) {
                UiThread.later(canvas, this::showProblems);
            }
        };
        var annotations = source.annotations();
        annotations.ifPresent(model -> model.addAnnotationModelListener(markers));
        shown.addDocumentListener(this);
        detach = () -> {
            shown.removeDocumentListener(this);
            annotations.ifPresent(model -> model.removeAnnotationModelListener(markers));
        };
        changes++;
        readAnew();
    }

    Optional<M> latest() {
        return latest;
    }

    void whenRead(Runnable action) {
        if (latest.isPresent()) {
            action.run();
        } else {
            waiting.add(action);
        }
    }

    /** Reads and shows the text now, unless that is what shows. Empty before the first reading has ended. */
    Optional<M> catchUp() {
        if (latest.isPresent() && shownChanges != changes) {
            read(false).ifPresent(this::show);
        }
        return latest;
    }

    private void readAnew() {
        anew.set(true);
        reader.schedule();
    }

    private void readInBackground() {
        int before = changes;
        boolean others = anew.getAndSet(false);
        if (others || before != shownChanges) {
            read(others)
                    .ifPresent(model -> UiThread.later(canvas, () -> {
                        if (before == changes) {
                            show(model);
                        } else {
                            shownChanges = -1;
                            reader.schedule();
                        }
                    }));
        }
    }

    private synchronized Optional<M> read(boolean others) {
        return file.flatMap(known -> document.map(text -> editor.read(known, text.get(), others)));
    }

    private void show(M model) {
        latest = Optional.of(model);
        shownChanges = changes;
        shownProblems = source.problems();
        editor.show(model, shownProblems);
        editor.tellListeners();
        editor.refreshCommands();
        waiting.forEach(Runnable::run);
        waiting.clear();
    }

    private void showProblems() {
        markersChanged.set(false);
        if (shownChanges == changes && !source.problems().equals(shownProblems)) {
            latest.ifPresent(this::show);
        }
    }

    @Override
    public void documentAboutToBeChanged(@Nullable DocumentEvent event) {
        changes++;
    }

    @Override
    public void documentChanged(@Nullable DocumentEvent event) {
        changes++;
        reader.schedule(PAUSE_MILLISECONDS);
    }
}
