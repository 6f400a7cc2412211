package dev.bellows.script.ui.editor;

import dev.bellows.script.ide.model.Use;
import dev.bellows.script.ide.navigation.References;
import dev.bellows.script.ui.OpenFiles;
import dev.bellows.ui.shell.UiThread;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;

/** Marks the other places of the symbol at the caret, those that change it in another colour. */
@NonNullByDefault({})
public final class Occurrences implements IReconciler {
    private static final String READ = "org.eclipse.ui.genericeditor.text";
    private static final String WRITE = "dev.bellows.script.ui.writeOccurrence";
    private static final String SWITCH = "org.eclipse.ui.genericeditor.togglehighlight";

    private final ISelectionChangedListener follower = _ -> follow();
    private final Job finder = Job.createSystem("Marking occurrences", (ICoreRunnable) _ -> find());
    private volatile ITextViewer viewer;
    private volatile int caret;
    private Annotation[] marks = {};

    @Override
    public void install(ITextViewer target) {
        viewer = target;
        ((IPostSelectionProvider) target.getSelectionProvider()).addPostSelectionChangedListener(follower);
    }

    private void follow() {
        caret = viewer.getSelectedRange().x;
        finder.schedule();
    }

    private void find() {
        ITextViewer target = viewer;
        IDocument document = target == null ? null : target.getDocument();
        if (target == null || document == null) {
            return;
        }
        int offset = caret;
        boolean wanted =
                Platform.getPreferencesService().getBoolean("org.eclipse.ui.genericeditor", SWITCH, true, null);
        OpenFiles.ifReady(document)
                .filter(file -> offset <= file.text().length())
                .ifPresent(file -> {
                    Map<Annotation, Position> found = new HashMap<>();
                    for (References.Occurrence occurrence :
                            wanted ? References.inScript(file, offset) : List.<References.Occurrence>of()) {
                        Annotation mark =
                                new Annotation(occurrence.role() == Use.Role.WRITE ? WRITE : READ, false, null);
                        found.put(
                                mark,
                                new Position(
                                        occurrence.range().offset(),
                                        occurrence.range().length()));
                    }
                    UiThread.later(() -> {
                        if (viewer instanceof ISourceViewer source
                                && source.getAnnotationModel() instanceof IAnnotationModelExtension model
                                && document.get().equals(file.text())) {
                            model.replaceAnnotations(marks, found);
                            marks = found.keySet().toArray(Annotation[]::new);
                        }
                    });
                });
    }

    @Override
    public void uninstall() {
        if (viewer instanceof ISourceViewer source
                && source.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            model.replaceAnnotations(marks, Map.of());
            ((IPostSelectionProvider) source.getSelectionProvider()).removePostSelectionChangedListener(follower);
        }
        viewer = null;
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
