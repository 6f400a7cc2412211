package dev.bellows.wdl.ui;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Shows the selected folder in the {@link StoreView}. */
@NonNullByDefault({})
public final class BrowseFolderHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        if (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement() instanceof IContainer folder) {
            try {
                IWorkbenchPage page =
                        HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
                ((StoreView) page.showView(StoreView.ID)).show(folder);
            } catch (PartInitException failure) {
                throw new ExecutionException("The WDL Store view cannot be opened", failure);
            }
        }
        return null;
    }
}
