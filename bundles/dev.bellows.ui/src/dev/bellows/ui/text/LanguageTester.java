package dev.bellows.ui.text;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.texteditor.ITextEditor;

/** The property {@code dev.bellows.ui.language}: whether a part is a text editor on a file of a content type. */
@NonNullByDefault({})
public final class LanguageTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return receiver instanceof ITextEditor editor
                && editor.getEditorInput() != null
                && Platform.getContentTypeManager().getContentType(String.valueOf(expected))
                        instanceof IContentType type
                && type.isAssociatedWith(editor.getEditorInput().getName());
    }
}
