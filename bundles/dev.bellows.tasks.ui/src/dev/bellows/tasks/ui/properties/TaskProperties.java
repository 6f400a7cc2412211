package dev.bellows.tasks.ui.properties;

import dev.bellows.diagram.ui.editor.DiagramContributor;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.diagram.TaskDiagram;
import dev.bellows.tasks.ui.editor.TaskEditor;
import dev.bellows.ui.shell.UiThread;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** The properties of the selected task, or the cast when no task is selected. */
public final class TaskProperties extends Page implements IPropertySheetPage {
    private record Parts(Composite control, StackLayout stack, TaskForm form, CastPanel cast) {}

    private final TaskEditor editor;
    private @Nullable Parts parts;
    private boolean updatePending;

    public TaskProperties(TaskEditor editor) {
        this.editor = editor;
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        Composite control = new Composite(parent, SWT.NONE);
        StackLayout stack = new StackLayout();
        control.setLayout(stack);
        Parts made = new Parts(control, stack, new TaskForm(control, editor), new CastPanel(control, editor));
        parts = made;
        editor.onChange(control, () -> updateSoon(made));
        updateSoon(made);
    }

    /** Later, because the change may come from a control that the update hides. */
    private void updateSoon(Parts shown) {
        if (!updatePending) {
            updatePending = true;
            UiThread.later(shown.control(), () -> {
                updatePending = false;
                editor.model().ifPresent(diagram -> update(shown, diagram));
            });
        }
    }

    private void update(Parts shown, TaskDiagram diagram) {
        Optional<Task> task = editor.lead();
        task.ifPresentOrElse(
                lead -> shown.form().show(diagram, lead), () -> shown.cast().show(diagram.document()));
        shown.stack().topControl =
                task.isPresent() ? shown.form().control() : shown.cast().control();
        shown.control().layout();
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
        Parts shown = parts;
        return shown == null ? null : shown.control();
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(parts).control().setFocus();
    }
}
