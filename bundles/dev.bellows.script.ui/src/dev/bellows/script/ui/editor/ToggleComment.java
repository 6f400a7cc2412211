package dev.bellows.script.ui.editor;

import dev.bellows.script.ide.text.Typing;
import dev.bellows.script.ui.Editors;
import dev.bellows.ui.text.TextEdits;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Comments the selected lines out, or in again. */
@NonNullByDefault({})
public final class ToggleComment extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
                && Editors.mayEdit(editor)) {
            IDocument document = Editors.documentOf(editor);
            TextEdits.apply(
                    document,
                    Typing.toggleComment(
                            document.get(), selection.getOffset(), selection.getOffset() + selection.getLength()));
        }
        return null;
    }
}
