package dev.bellows.ui.files;

import dev.bellows.resource.check.FileTypes;
import dev.bellows.resource.files.ResourceFile;
import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IUnassociatedEditorStrategy;

/**
 * Opens a file that no editor claims as text. If a plug-in has a file type for it, its extension joins our content type,
 * which brings the Generic Editor and that type's completion, fixes and links.
 */
@NonNullByDefault({})
public final class UnknownFiles implements IUnassociatedEditorStrategy {
    @Override
    public IEditorDescriptor getEditorDescriptor(String name, IEditorRegistry editors) throws CoreException {
        ResourceFile file = ResourceFile.onDisk(Path.of(name));
        if (FileTypes.installed().ofExtension(file).isEmpty()) {
            return editors.findEditor(EditorsUI.DEFAULT_TEXT_EDITOR_ID);
        }
        IContentType text = Platform.getContentTypeManager().getContentType("dev.bellows.ui.text");
        text.addFileSpec(file.extension(), IContentType.FILE_EXTENSION_SPEC);
        return editors.getDefaultEditor(name, text);
    }
}
