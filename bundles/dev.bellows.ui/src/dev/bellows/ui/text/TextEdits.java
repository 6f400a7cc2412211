package dev.bellows.ui.text;

import dev.bellows.resource.text.TextEdit;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentRewriteSession;
import org.eclipse.jface.text.DocumentRewriteSessionType;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Makes edits in an editor's document. For the UI thread. */
public final class TextEdits {
    /** From here on it pays to have the editor follow once, at the end. */
    private static final int MANY = 50;

    private TextEdits() {}

    /** Edits in the order of the text, as one step of undo. Markers, folds and the caret stay with their text. */
    public static void apply(IDocument document, List<TextEdit> edits) {
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        DocumentRewriteSession session = edits.size() > MANY && document instanceof IDocumentExtension4 rewritable
                ? rewritable.startRewriteSession(DocumentRewriteSessionType.UNRESTRICTED_SMALL)
                : null;
        if (undo != null) {
            undo.beginCompoundChange();
        }
        try {
            for (TextEdit edit : edits.reversed()) {
                document.replace(edit.offset(), edit.length(), edit.replacement());
            }
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("the edits are for another text", e);
        } finally {
            if (undo != null) {
                undo.endCompoundChange();
            }
            if (session != null) {
                ((IDocumentExtension4) document).stopRewriteSession(session);
            }
        }
    }
}
