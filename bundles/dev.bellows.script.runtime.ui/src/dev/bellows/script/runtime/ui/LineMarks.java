package dev.bellows.script.runtime.ui;

import dev.bellows.ui.shell.UiThread;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;

/** Annotations on whole lines of the open editors, kept up as editors come and go. For the UI thread. */
public final class LineMarks {
    /** Says what a file shows. */
    public interface Source {
        /** By their lines, counted from 1. */
        Map<Integer, Annotation> marksOf(Path file, ITextEditor editor);
    }

    private final Source source;
    private final Map<IAnnotationModel, Annotation[]> shown = new IdentityHashMap<>();
    private final IPartListener2 opening = new IPartListener2() {
        @Override
        public void partVisible(@Nullable IWorkbenchPartReference part) {
            if (part instanceof IEditorReference) {
                UiThread.later(LineMarks.this::refresh);
            }
        }
    };

    public LineMarks(Source source) {
        this.source = source;
        Sources.page().addPartListener(opening);
    }

    public void refresh() {
        Map<IAnnotationModel, Annotation[]> old = new IdentityHashMap<>(shown);
        shown.clear();
        for (IEditorReference reference : Sources.page().getEditorReferences()) {
            if (reference.getEditor(false) instanceof ITextEditor editor) {
                Sources.fileOf(editor).ifPresent(file -> mark(editor, file.location()));
            }
        }
        old.forEach((model, marks) -> ((IAnnotationModelExtension) model).replaceAnnotations(marks, Map.of()));
    }

    private void mark(ITextEditor editor, Path file) {
        IAnnotationModel model = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
        if (model instanceof IAnnotationModelExtension many && !shown.containsKey(model)) {
            IDocument document = Sources.documentOf(editor).orElseThrow();
            Map<Annotation, Position> marks = new HashMap<>();
            source.marksOf(file, editor).forEach((line, mark) -> {
                IRegion region = Sources.lineOf(document, line);
                marks.put(mark, new Position(region.getOffset(), region.getLength()));
            });
            many.replaceAnnotations(new Annotation[0], marks);
            shown.put(model, marks.keySet().toArray(Annotation[]::new));
        }
    }

    public void dispose() {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            Arrays.stream(window.getPages()).forEach(page -> page.removePartListener(opening));
        }
        shown.forEach((model, marks) -> ((IAnnotationModelExtension) model).replaceAnnotations(marks, Map.of()));
        shown.clear();
    }
}
