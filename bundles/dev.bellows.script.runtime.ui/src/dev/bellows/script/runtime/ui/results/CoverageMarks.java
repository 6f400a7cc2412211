package dev.bellows.script.runtime.ui.results;

import dev.bellows.script.runtime.testing.Coverage;
import dev.bellows.script.runtime.ui.LineMarks;
import dev.bellows.script.runtime.ui.Sources;
import dev.bellows.ui.shell.UiThread;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.texteditor.ITextEditor;

/** Tints the lines of the open scripts by whether they ran. A file that has changed since the run shows nothing. */
@NonNullByDefault({})
final class CoverageMarks implements IDocumentListener {
    private static final String TYPE = "dev.bellows.script.runtime.ui.";

    private final LineMarks marks = new LineMarks(this::marksOf);
    private final Map<Path, Coverage.FileLines> files = new HashMap<>();
    private final Map<IDocument, Path> watched = new IdentityHashMap<>();
    private Instant begun = Instant.MIN;

    void show(List<Coverage.FileLines> coverage, Instant runBegan) {
        forget();
        coverage.forEach(file -> files.put(file.file(), file));
        begun = runBegan;
        marks.refresh();
    }

    private void forget() {
        files.clear();
        watched.keySet().forEach(document -> document.removeDocumentListener(this));
        watched.clear();
    }

    private Map<Integer, Annotation> marksOf(Path file, ITextEditor editor) {
        Coverage.FileLines lines = files.get(file);
        if (lines == null || editor.isDirty() || file.toFile().lastModified() > begun.toEpochMilli()) {
            return Map.of();
        }
        IDocument document = Sources.documentOf(editor).orElseThrow();
        watched.put(document, file);
        document.addDocumentListener(this);
        Map<Integer, Annotation> found = new HashMap<>();
        lines.hits()
                .forEach((line, count) -> found.put(
                        line,
                        count == 0
                                ? new Annotation(TYPE + "missed", false, "No test ran this line")
                                : new Annotation(
                                        TYPE + "covered", false, count == 1 ? "Ran once" : "Ran " + count + " times")));
        return found;
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        if (files.remove(watched.get(event.getDocument())) != null) {
            UiThread.later(marks::refresh);
        }
    }

    void dispose() {
        forget();
        marks.dispose();
    }
}
