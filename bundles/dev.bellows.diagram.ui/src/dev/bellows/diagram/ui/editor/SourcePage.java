package dev.bellows.diagram.ui.editor;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.ui.check.Markers;
import dev.bellows.ui.shell.UiThread;
import dev.bellows.ui.text.Colouring;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.eclipse.ui.texteditor.IDocumentProviderExtension;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;

/** The Source tab, which owns the document that both tabs edit. */
final class SourcePage extends TextEditor {
    private final IEditorPart owner;

    SourcePage(IEditorPart owner, Colouring colouring) {
        this.owner = owner;
        setSourceViewerConfiguration(new TextSourceViewerConfiguration(getPreferenceStore()) {
            @Override
            public IPresentationReconciler getPresentationReconciler(@Nullable ISourceViewer viewer) {
                return colouring;
            }
        });
    }

    /** The platform calls this when the file is gone. */
    @Override
    public void close(boolean save) {
        enableSanityChecking(false);
        UiThread.later(() -> {
            if (getSourceViewer() != null) {
                owner.getSite().getPage().closeEditor(owner, save);
            }
        });
    }

    /** Why the file could not be read, if so. The document is empty then. */
    Optional<String> failure() {
        return getDocumentProvider() instanceof IDocumentProviderExtension provider
                        && provider.getStatus(getEditorInput()) instanceof IStatus status
                        && isErrorStatus(status)
                ? Optional.of(status.getMessage())
                : Optional.empty();
    }

    IDocument document() {
        return getDocumentProvider().getDocument(getEditorInput());
    }

    Optional<IAnnotationModel> annotations() {
        return Optional.ofNullable(getDocumentProvider().getAnnotationModel(getEditorInput()));
    }

    /** Replaces just the stretch that differs, as one step of undo. */
    void replace(String text) {
        IDocument document = document();
        String old = document.get();
        if (old.equals(text)) {
            return;
        }
        int shared = Math.min(old.length(), text.length());
        int head = 0;
        while (head < shared && old.charAt(head) == text.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shared - head && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        // The text widget refuses a change that cuts a CRLF in two.
        if (head > 0 && old.charAt(head - 1) == '\r') {
            head--;
        }
        if (tail > 0 && old.charAt(old.length() - tail) == '\n') {
            tail--;
        }
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        undo.beginCompoundChange();
        try {
            document.replace(head, old.length() - head - tail, text.substring(head, text.length() - tail));
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        } finally {
            undo.endCompoundChange();
        }
    }

    /** The file's problems, at the places to which editing has moved them. */
    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        annotations()
                .ifPresent(model -> model.getAnnotationIterator().forEachRemaining(annotation -> {
                    Position place = model.getPosition(annotation);
                    if (annotation instanceof SimpleMarkerAnnotation marked && place != null && !place.isDeleted()) {
                        problemOf(marked.getMarker(), place).ifPresent(problems::add);
                    }
                }));
        problems.sort(Comparator.comparingInt(Problem::offset));
        return problems;
    }

    private static Optional<Problem> problemOf(IMarker marker, Position place) {
        String rule = marker.getAttribute(Markers.RULE, "");
        Severity severity = switch (marker.getAttribute(IMarker.SEVERITY, IMarker.SEVERITY_INFO)) {
            case IMarker.SEVERITY_ERROR -> Severity.ERROR;
            case IMarker.SEVERITY_WARNING -> Severity.WARNING;
            default -> Severity.INFO;
        };
        String message = marker.getAttribute(IMarker.MESSAGE, "");
        return rule.isEmpty()
                ? Optional.empty()
                : Optional.of(new Problem(severity, rule, message, place.getOffset(), place.getLength()));
    }
}
