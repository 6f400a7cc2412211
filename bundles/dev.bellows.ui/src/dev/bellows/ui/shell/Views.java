package dev.bellows.ui.shell;

import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;

/** Opens and closes views by id. */
public final class Views {
    private Views() {}

    /** Brings a view into sight and leaves the focus where it is. */
    public static void reveal(IWorkbenchPage page, String id) {
        show(page, id, IWorkbenchPage.VIEW_VISIBLE);
    }

    public static void activate(IWorkbenchPage page, String id) {
        show(page, id, IWorkbenchPage.VIEW_ACTIVATE);
    }

    /** Never asks to save, as the page would for a view that mirrors an editor with unsaved changes. */
    public static void hide(IWorkbenchPage page, String id) {
        EPartService parts = page.getWorkbenchWindow().getService(EPartService.class);
        if (parts.findPart(id) instanceof MPart view) {
            parts.hidePart(view);
        }
    }

    private static void show(IWorkbenchPage page, String id, int mode) {
        try {
            page.showView(id, null, mode);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }
}
