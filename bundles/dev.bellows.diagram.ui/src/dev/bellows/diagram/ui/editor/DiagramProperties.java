package dev.bellows.diagram.ui.editor;

import dev.bellows.ui.shell.UiThread;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** A page of the Properties view that follows the model and the selection of one diagram editor. */
public abstract class DiagramProperties extends Page implements IPropertySheetPage {
    private final DiagramEditor<?> editor;
    private @Nullable Composite control;
    private boolean updatePending;

    protected DiagramProperties(DiagramEditor<?> editor) {
        this.editor = editor;
    }

    /** Gives the page its layout and its controls. */
    protected abstract void fill(Composite page);

    /** Shows the editor as it is. */
    protected abstract void update();

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        control = page;
        fill(page);
        editor.onChange(page, this::updateSoon);
        updateSoon();
    }

    /** Later, because the change may come from a control that the update hides or throws away. */
    protected void updateSoon() {
        if (!updatePending) {
            updatePending = true;
            UiThread.later(Objects.requireNonNull(control), () -> {
                updatePending = false;
                update();
            });
        }
    }

    @Override
    @NonNullByDefault({})
    public void setActionBars(IActionBars bars) {
        DiagramContributor.share(editor, bars);
    }

    @Override
    public void selectionChanged(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {
        // The page follows the canvas itself.
    }

    @Override
    public @Nullable Control getControl() {
        return control;
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(control).setFocus();
    }
}
