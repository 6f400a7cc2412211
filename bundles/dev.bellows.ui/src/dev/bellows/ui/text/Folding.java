package dev.bellows.ui.text;

import dev.bellows.ui.shell.UiThread;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;

/** Keeps an editor's folds at those of its latest {@link Reading}. A language registers it as a folding reconciler. */
@NonNullByDefault({})
public final class Folding implements IReconciler {
    private boolean installed;

    @Override
    public void install(ITextViewer viewer) {
        installed = true;
        UiThread.later(
                viewer.getTextWidget(),
                () -> Colouring.of(viewer)
                        .ifPresent(colouring -> colouring.listen(reading -> {
                            if (installed
                                    && viewer instanceof ProjectionViewer folded
                                    && folded.getProjectionAnnotationModel() != null) {
                                update(folded.getProjectionAnnotationModel(), viewer.getDocument(), reading);
                            }
                        })));
    }

    /** A fold that is still there keeps its annotation, and so stays collapsed. */
    private static void update(ProjectionAnnotationModel model, IDocument document, Reading reading) {
        Map<Integer, Position> wanted = new HashMap<>();
        for (IRegion fold : reading.folds()) {
            linesOf(document, fold).ifPresent(lines -> wanted.putIfAbsent(lines.getOffset(), lines));
        }
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(present -> {
            Position position = model.getPosition(present);
            if (position == null || !wanted.remove(position.getOffset(), position)) {
                gone.add(present);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.values().forEach(position -> added.put(new ProjectionAnnotation(), position));
        if (!gone.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(gone.toArray(Annotation[]::new), added, new Annotation[0]);
        }
    }

    private static Optional<Position> linesOf(IDocument document, IRegion fold) {
        try {
            int first = document.getLineOfOffset(fold.getOffset());
            int last = document.getLineOfOffset(fold.getOffset() + fold.getLength());
            int start = document.getLineOffset(first);
            return first == last
                    ? Optional.empty()
                    : Optional.of(
                            new Position(start, document.getLineOffset(last) + document.getLineLength(last) - start));
        } catch (BadLocationException changedSince) {
            return Optional.empty();
        }
    }

    @Override
    public void uninstall() {
        installed = false;
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
