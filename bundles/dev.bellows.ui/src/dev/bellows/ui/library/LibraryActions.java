package dev.bellows.ui.library;

import dev.bellows.ui.mods.ModFile;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.navigator.CommonActionProvider;
import org.eclipse.ui.navigator.ICommonActionConstants;
import org.eclipse.ui.navigator.ICommonMenuConstants;
import org.eclipse.ui.navigator.ICommonViewerWorkbenchSite;

/** Opens a file of a library from the Project Explorer. */
@NonNullByDefault({})
public final class LibraryActions extends CommonActionProvider {
    private final Action open = new Action("&Open") {
        @Override
        public void run() {
            if (getActionSite().getViewSite() instanceof ICommonViewerWorkbenchSite site) {
                selected().ifPresent(file -> file.show(site.getPage()));
            }
        }
    };

    private Optional<ModFile> selected() {
        IStructuredSelection selection = getActionSite().getStructuredViewer().getStructuredSelection();
        return selection.getFirstElement() instanceof LibraryItem item ? item.file() : Optional.empty();
    }

    @Override
    public void fillActionBars(IActionBars bars) {
        bars.setGlobalActionHandler(ICommonActionConstants.OPEN, open);
    }

    @Override
    public void fillContextMenu(IMenuManager menu) {
        selected().ifPresent(_ -> menu.appendToGroup(ICommonMenuConstants.GROUP_OPEN, open));
    }
}
