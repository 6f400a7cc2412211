package dev.bellows.diagram.ui.editor;

import dev.bellows.ui.shell.UiThread;
import dev.bellows.ui.shell.Views;
import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Opens the Properties view with a diagram, and gives its room back while only other editors show. */
final class PropertiesCompanion implements IPartListener2 {
    private static final String KEY = PropertiesCompanion.class.getName();

    private final IWorkbenchPage page;

    /** False while the view is open, or was closed by the user. */
    private boolean owed;

    private PropertiesCompanion(IWorkbenchPage page) {
        this.page = page;
    }

    /** To be called for each diagram that opens. */
    static void join(IWorkbenchPage page) {
        Shell window = page.getWorkbenchWindow().getShell();
        if (window.getData(KEY) == null) {
            PropertiesCompanion first = new PropertiesCompanion(page);
            window.setData(KEY, first);
            page.addPartListener(first);
        }
        PropertiesCompanion companion = (PropertiesCompanion) window.getData(KEY);
        companion.owed = true;
        UiThread.later(window, companion::update);
    }

    @Override
    @NonNullByDefault({})
    public void partVisible(IWorkbenchPartReference part) {
        followIfDiagram(part);
    }

    @Override
    @NonNullByDefault({})
    public void partHidden(IWorkbenchPartReference part) {
        followIfDiagram(part);
    }

    private void followIfDiagram(IWorkbenchPartReference part) {
        Shell window = page.getWorkbenchWindow().getShell();
        if (window != null && part.getPart(false) instanceof DiagramEditor) {
            UiThread.later(window, this::update);
        }
    }

    private void update() {
        if (page.getWorkbenchWindow().getWorkbench().isClosing()) {
            return;
        }
        IViewReference view = page.findViewReference(IPageLayout.ID_PROP_SHEET);
        if (showsDiagram()) {
            if (owed) {
                owed = false;
                Views.reveal(page, IPageLayout.ID_PROP_SHEET);
            }
        } else if (view != null) {
            owed = true;
            Views.hide(page, IPageLayout.ID_PROP_SHEET);
        }
    }

    private boolean showsDiagram() {
        return page.getActiveEditor() instanceof DiagramEditor
                || Arrays.stream(page.getEditorReferences())
                        .anyMatch(editor -> editor.getPart(false) instanceof DiagramEditor<?> diagram
                                && page.isPartVisible(diagram));
    }
}
