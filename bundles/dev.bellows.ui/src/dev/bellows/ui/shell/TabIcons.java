package dev.bellows.ui.shell;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/**
 * Notes the icon of a file's language in its tab's saved state. After a start the generic editor's own icon would show
 * until the tab is first selected.
 */
final class TabIcons implements IPartListener2 {
    private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

    static void start() {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            window.getPartService().addPartListener(new TabIcons());
        }
    }

    @Override
    @NonNullByDefault({})
    public void partHidden(IWorkbenchPartReference reference) {
        if (reference.getId().equals(GENERIC_EDITOR) && reference.getPart(false) instanceof IEditorPart editor) {
            iconOf(editor.getEditorInput().getName()).ifPresent(editor.getSite().getService(MPart.class)::setIconURI);
        }
    }

    private static Optional<String> iconOf(String fileName) {
        IConfigurationElement[] icons =
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.genericeditor.icons");
        return Arrays.stream(Platform.getContentTypeManager().findContentTypesFor(fileName))
                .map(IContentType::getId)
                .flatMap(type -> Arrays.stream(icons).filter(icon -> type.equals(icon.getAttribute("contentType"))))
                .findFirst()
                .map(icon -> "platform:/plugin/" + icon.getContributor().getName() + "/" + icon.getAttribute("icon"));
    }
}
