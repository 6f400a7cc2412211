package dev.bellows.tasks.ui.properties;

import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.PropertyText;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskProperty;
import dev.bellows.ui.shell.Appearance;
import dev.bellows.ui.shell.Icons;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The controls of one property. Its title is bold when the file gives the value, and italic when a prefab does. */
final class PropertyRow {
    private static final int TITLE_PIXELS = 104;

    private final TaskForm form;
    private final TaskProperty property;
    private final Label title;
    private final Control field;
    private final ToolBar reset;

    /** The value as the field was last given it. */
    private String value = "";

    PropertyRow(TaskForm form, Composite body, TaskProperty property) {
        this.form = form;
        this.property = property;
        title = new Label(body, SWT.WRAP);
        title.setText(property.label());
        title.setToolTipText(property.help());
        GridDataFactory.swtDefaults().hint(TITLE_PIXELS, SWT.DEFAULT).applyTo(title);
        field = switch (property.form()) {
            case SWITCH -> check(body);
            case CHOICE -> choice(body);
            default -> textBox(body);
        };
        field.setData("path", property.word());
        field.addListener(SWT.FocusIn, _ -> form.help(property.label() + ": " + property.help()));
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(30, SWT.DEFAULT)
                .applyTo(field);
        reset = new ToolBar(body, SWT.FLAT);
        GridDataFactory.swtDefaults().applyTo(reset);
        ToolItem button = new ToolItem(reset, SWT.PUSH);
        button.setImage(JFaceResources.managerFor(reset).create(Icons.of(getClass(), "restart")));
        button.setToolTipText("Use the prefab's value, or the default");
        button.addListener(SWT.Selection, _ -> form.reset(property));
    }

    private Control check(Composite body) {
        Button check = Appearance.checkBox(body);
        check.addListener(SWT.Selection, _ -> commit(check.getSelection() ? "on" : "off"));
        return check;
    }

    private Control choice(Composite body) {
        Combo combo = new Combo(body, SWT.READ_ONLY);
        property.choices().forEach(choice -> combo.add(choice.toString()));
        combo.addListener(SWT.Selection, _ -> commit(combo.getText()));
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = combo.isFocusControl());
        return combo;
    }

    private Control textBox(Composite body) {
        Text box = new Text(body, SWT.BORDER);
        box.addListener(SWT.DefaultSelection, _ -> commit(box.getText()));
        box.addListener(SWT.FocusOut, _ -> commit(box.getText()));
        box.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                box.setText(value);
            }
        });
        return box;
    }

    private void commit(String typed) {
        if (!typed.equals(value)) {
            value = typed;
            form.set(property, typed);
        }
    }

    /** @param moved whether this is another task than before; if not, what is being typed stays */
    void show(TaskDocument document, Task task, PropertyText values, boolean moved) {
        boolean applies = property.appliesTo(task);
        List.of(title, field, reset).forEach(part -> TaskForm.setShown(part, applies));
        if (!applies) {
            return;
        }
        boolean own = document.placeOf(task, property).isPresent();
        FontRegistry fonts = JFaceResources.getFontRegistry();
        title.setFont(
                own
                        ? fonts.getBold(JFaceResources.DEFAULT_FONT)
                        : property.isSet(task) ? fonts.getItalic(JFaceResources.DEFAULT_FONT) : null);
        reset.setVisible(own && property != TaskProperty.ID);
        field.setEnabled(document.canSet(task, property));
        String next = values.shown(property, property.get(task));
        if (moved || !next.equals(value)) {
            value = next;
            switch (field) {
                case Text box -> box.setText(next);
                case Combo combo -> combo.setText(next);
                case Button check -> check.setSelection(next.equals("on"));
                default -> throw new IllegalStateException(field.toString());
            }
        }
    }
}
