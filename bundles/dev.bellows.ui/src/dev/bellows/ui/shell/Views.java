package dev.bellows.ui.shell;

import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;

/** Opens views by id. */
public final class Views {
    private Views() {}

    /** Brings a view into sight and leaves the focus where it is. */
    public static void reveal(IWorkbenchPage page, String id) {
        show(page, id, IWorkbenchPage.VIEW_VISIBLE);
    }

    public static void activate(IWorkbenchPage page, String id) {
        show(page, id, IWorkbenchPage.VIEW_ACTIVATE);
    }

    private static void show(IWorkbenchPage page, String id, int mode) {
        try {
            page.showView(id, null, mode);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }
}
