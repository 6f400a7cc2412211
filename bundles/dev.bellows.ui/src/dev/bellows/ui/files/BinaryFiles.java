package dev.bellows.ui.files;

import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.io.UnreadableFileException.Reason;
import dev.bellows.core.text.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.core.runtime.content.IContentTypeManager;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IEditorAssociationOverride;

/** Keeps files that are not text out of text editors, where they would be slow to open and ruined by a save. */
@NonNullByDefault({})
public final class BinaryFiles implements IEditorAssociationOverride {
    private static final int PROBE_BYTES = 4096;

    @Override
    public IEditorDescriptor overrideDefaultEditor(IEditorInput input, IContentType type, IEditorDescriptor editor) {
        boolean wantsText = editor == null
                || type != null
                        && type.isKindOf(Platform.getContentTypeManager().getContentType(IContentTypeManager.CT_TEXT));
        return wantsText && isBinary(input) ? notice() : editor;
    }

    @Override
    public IEditorDescriptor[] overrideEditors(IEditorInput input, IContentType type, IEditorDescriptor[] editors) {
        return isBinary(input)
                ? Stream.concat(Arrays.stream(editors), Stream.of(notice())).toArray(IEditorDescriptor[]::new)
                : editors;
    }

    @Override
    public IEditorDescriptor overrideDefaultEditor(String name, IContentType type, IEditorDescriptor editor) {
        return editor;
    }

    @Override
    public IEditorDescriptor[] overrideEditors(String name, IContentType type, IEditorDescriptor[] editors) {
        return editors;
    }

    private static IEditorDescriptor notice() {
        return PlatformUI.getWorkbench().getEditorRegistry().findEditor(BinaryNotice.ID);
    }

    private static boolean isBinary(IEditorInput input) {
        if (!(input instanceof IURIEditorInput file) || file.getURI() == null) {
            return false;
        }
        try (InputStream content = EFS.getStore(file.getURI()).openInputStream(EFS.NONE, null)) {
            SourceText.decode(content.readNBytes(PROBE_BYTES));
            return false;
        } catch (UnreadableFileException e) {
            return e.reason() == Reason.NOT_TEXT || e.reason() == Reason.BINARY_RESOURCE;
        } catch (IOException | CoreException theEditorSaysWhy) {
            return false;
        }
    }
}
