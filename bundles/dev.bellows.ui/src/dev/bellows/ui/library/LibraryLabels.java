package dev.bellows.ui.library;

import dev.bellows.ui.shell.Icons;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** Names and icons in the tree of libraries. */
@NonNullByDefault({})
public final class LibraryLabels extends LabelProvider implements IStyledLabelProvider {
    private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());

    @Override
    public String getText(Object element) {
        return element instanceof LibraryItem item ? item.name() : "Reading...";
    }

    @Override
    public StyledString getStyledText(Object element) {
        StyledString text = new StyledString(getText(element));
        if (element instanceof LibraryItem item && item.path().isEmpty()) {
            text.append(" (read-only) " + item.library(), StyledString.QUALIFIER_STYLER);
        }
        return text;
    }

    @Override
    public Image getImage(Object element) {
        if (!(element instanceof LibraryItem item)) {
            return null;
        }
        if (item.path().isEmpty()) {
            return images.create(Icons.of(getClass(), "library"));
        }
        if (!item.isFile()) {
            return PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJ_FOLDER);
        }
        return images.create(PlatformUI.getWorkbench()
                .getEditorRegistry()
                .getImageDescriptor(
                        item.name(), Platform.getContentTypeManager().findContentTypeFor(item.name())));
    }

    @Override
    public void dispose() {
        images.dispose();
        super.dispose();
    }
}
