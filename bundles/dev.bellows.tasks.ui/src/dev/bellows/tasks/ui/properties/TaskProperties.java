package dev.bellows.tasks.ui.properties;

import dev.bellows.diagram.ui.editor.DiagramProperties;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.diagram.TaskDiagram;
import dev.bellows.tasks.ui.editor.TaskEditor;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;

/** The properties of the selected task, or the cast when no task is selected. */
public final class TaskProperties extends DiagramProperties {
    private record Parts(Composite control, StackLayout stack, TaskForm form, CastPanel cast) {}

    private final TaskEditor editor;
    private @Nullable Parts parts;

    public TaskProperties(TaskEditor editor) {
        super(editor);
        this.editor = editor;
    }

    @Override
    protected void fill(Composite control) {
        StackLayout stack = new StackLayout();
        control.setLayout(stack);
        parts = new Parts(control, stack, new TaskForm(control, editor), new CastPanel(control, editor));
    }

    @Override
    protected void update() {
        editor.model().ifPresent(diagram -> update(Objects.requireNonNull(parts), diagram));
    }

    private void update(Parts shown, TaskDiagram diagram) {
        Optional<Task> task = editor.lead();
        task.ifPresentOrElse(
                lead -> shown.form().show(diagram, lead), () -> shown.cast().show(diagram.document()));
        shown.stack().topControl =
                task.isPresent() ? shown.form().control() : shown.cast().control();
        shown.control().layout();
    }
}
