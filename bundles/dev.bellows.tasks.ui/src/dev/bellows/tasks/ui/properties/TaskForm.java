package dev.bellows.tasks.ui.properties;

import dev.bellows.core.text.EditRefusedException;
import dev.bellows.diagram.Diagram;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.scene.NodeShape;
import dev.bellows.model.tasks.ExtendedTask;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.diagram.TaskDiagram;
import dev.bellows.tasks.document.PropertyText;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.ui.editor.TaskEditor;
import dev.bellows.tasks.words.CastNames;
import dev.bellows.ui.shell.Appearance;
import dev.bellows.ui.shell.ScrolledForm;
import dev.bellows.ui.shell.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A row for each property of one task, under its problems and above a line of help. */
final class TaskForm {
    private final TaskEditor editor;
    private final Composite control;
    private final ScrolledForm form;
    private final Label heading;
    private final Label marks;
    private final Button extended;
    private final Label help;
    private final List<PropertyRow> rows = new ArrayList<>();

    /** The node that the rows are about. An edit that ends as the selection moves on still goes here. */
    private String subject = "";

    TaskForm(Composite parent, TaskEditor editor) {
        this.editor = editor;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(control);
        form = new ScrolledForm(control, 3);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
        GridDataFactory.fillDefaults().applyTo(new Label(control, SWT.SEPARATOR | SWT.HORIZONTAL));
        help = new Label(control, SWT.WRAP);
        GridDataFactory.fillDefaults().indent(8, 0).hint(100, 56).applyTo(help);
        heading = form.heading("");
        marks = form.warning("");
        extended = Appearance.checkBox(form.body());
        extended.setText("Extended task");
        extended.setToolTipText("An extended task has progress, and can be nested.");
        extended.addListener(
                SWT.Selection,
                _ -> edit((document, task) -> ((PlanDocument) document).setExtended(task, extended.getSelection())));
        form.wide(extended, SWT.DEFAULT);
        for (TaskProperty property : TaskProperty.values()) {
            rows.add(new PropertyRow(this, form.body(), property));
        }
    }

    Control control() {
        return control;
    }

    void show(TaskDiagram diagram, Task task) {
        boolean moved = !subject.equals(diagram.idOf(task));
        subject = diagram.idOf(task);
        Optional<Diagram.Node> node = editor.canvas().scene().node(subject).map(NodeShape::node);
        heading.setText(Texts.literal(node.map(Diagram.Node::title).orElse("")));
        marks.setText(Texts.literal(node.map(Diagram.Node::marks).orElse(List.of()).stream()
                .limit(4)
                .map(mark -> Texts.sentence(mark.text()))
                .collect(Collectors.joining("\n"))));
        setShown(marks, !marks.getText().isEmpty());
        setShown(extended, diagram.document() instanceof PlanDocument);
        extended.setSelection(task instanceof ExtendedTask);
        PropertyText values = valuesOf(diagram.document());
        rows.forEach(row -> row.show(diagram.document(), task, values, moved));
        if (moved) {
            help(
                    task.getParent() instanceof ExtendedTask parent && parent.isLinked()
                            ? "At the start, its linked parent replaces its state, ownership, visibility, owners and assignees."
                            : "");
        }
        form.reflow();
    }

    static void setShown(Control part, boolean shown) {
        part.setVisible(shown);
        ((GridData) part.getLayoutData()).exclude = !shown;
    }

    private static PropertyText valuesOf(TaskDocument document) {
        return new PropertyText(new CastNames(document.plan().getCast()));
    }

    void help(String text) {
        help.setText(Texts.literal(text));
    }

    void set(TaskProperty property, String typed) {
        boolean selected = editor.canvas().selection().leadNode().equals(Optional.of(subject));
        boolean done = edit((document, task) ->
                document.set(task, property, valuesOf(document).typed(property, typed)));
        if (done && selected && property == TaskProperty.ID) {
            editor.select(List.of(typed));
        }
    }

    void reset(TaskProperty property) {
        edit((document, task) -> document.reset(task, property));
    }

    private boolean edit(BiFunction<TaskDocument, Task, String> change) {
        Optional<String> refusal = editor.tryEdit(diagram -> change.apply(
                diagram.document(),
                diagram.task(subject)
                        .orElseThrow(() -> new EditRefusedException("That task is no longer in the file."))));
        refusal.ifPresent(reason -> {
            editor.model().ifPresent(diagram -> diagram.task(subject).ifPresent(task -> show(diagram, task)));
            help(reason);
            editor.canvas().explain(reason, new Point(editor.canvas().getSize().x, 0));
        });
        return refusal.isEmpty();
    }
}
