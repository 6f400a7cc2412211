package dev.bellows.ui.text;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** Gives an outline to each text editor that one of our languages colours. */
@NonNullByDefault({})
public final class OutlineAdapter implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        if (!(adaptable instanceof ITextEditor editor)) {
            return null;
        }
        return Colouring.of(editor.getAdapter(ITextViewer.class))
                .map(colouring -> type.cast(new OutlinePage(editor, colouring)))
                .orElse(null);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
