package dev.bellows.diagram.ui.editor;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Points the window's Undo, Redo and Revert at the text of the active diagram editor, whichever tab it shows. */
public final class DiagramContributor extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(@Nullable IEditorPart part) {
        if (part instanceof DiagramEditor<?> editor) {
            share(editor, getActionBars());
        }
    }

    /** Lets a view that edits through an editor undo what it did. */
    static void share(DiagramEditor<?> editor, IActionBars bars) {
        for (ActionFactory action : List.of(ActionFactory.UNDO, ActionFactory.REDO, ActionFactory.REVERT)) {
            bars.setGlobalActionHandler(action.getId(), editor.source().getAction(action.getId()));
        }
        bars.updateActionBars();
    }
}
