package dev.bellows.audio.ui.properties;

import dev.bellows.audio.catalogue.AttributeType;
import dev.bellows.audio.catalogue.Evidence;
import dev.bellows.audio.catalogue.ItemType;
import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.catalogue.Origin;
import dev.bellows.audio.catalogue.ValueKind;
import dev.bellows.audio.ui.editor.FileChoice;
import dev.bellows.audio.ui.properties.Setting.Value;
import dev.bellows.diagram.Point;
import dev.bellows.resource.text.ResourceName;
import dev.bellows.ui.shell.Appearance;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;

/** The controls of one value. Its title is bold when the node sets it, and says so when a preset does. */
final class ValueRow {
    private static final int TITLE_PIXELS = 104;
    private static final int UNIT_PIXELS = 24;

    private final Sheet sheet;
    private final Label title;
    private final Control field;
    private final ToolItem reset;
    private Value value;

    ValueRow(Sheet sheet, Value value) {
        this.sheet = sheet;
        this.value = value;
        Composite body = sheet.form().body();
        title = new Label(body, SWT.WRAP);
        GridDataFactory.swtDefaults().hint(TITLE_PIXELS, SWT.DEFAULT).applyTo(title);
        Composite cell = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(cell);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(cell);
        field = createField(cell);
        field.setData("path", value.path());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(30, SWT.DEFAULT)
                .applyTo(field);
        if (!value.type().unit().isEmpty()) {
            Label unit = new Label(cell, SWT.NONE);
            unit.setText(value.type().unit());
            int width = Math.max(UNIT_PIXELS, unit.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
            GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(unit);
        }
        field.addListener(SWT.FocusIn, _ -> sheet.help(help()));
        reset = sheet.button(
                Sheet.bar(body),
                "reset",
                "Use the preset's value, or the default",
                () -> sheet.edit((edits, item) -> edits.values().reset(item, this.value.path())));
    }

    private Control createField(Composite cell) {
        return switch (value.type().kind()) {
            case FLAG -> {
                Button check = Appearance.checkBox(cell);
                check.addListener(SWT.Selection, _ -> set(check.getSelection() ? "1" : "0"));
                yield check;
            }
            case CHOICE -> choice(cell, value.type().choices());
            case EFFECT ->
                choice(
                        cell,
                        sheet.editor().model().orElseThrow().library().catalogue().effects().stream()
                                .map(ItemType::title)
                                .toList());
            case RESOURCE -> {
                Button choose = new Button(cell, SWT.PUSH);
                choose.addListener(
                        SWT.Selection,
                        _ -> new FileChoice(sheet.editor())
                                .offer(choose, Point.ZERO, value.type().choices(), this::set));
                yield choose;
            }
            default -> textBox(cell);
        };
    }

    private Control choice(Composite cell, List<String> choices) {
        Combo combo = new Combo(cell, SWT.READ_ONLY);
        combo.setItems(choices.toArray(String[]::new));
        combo.addListener(SWT.Selection, _ -> set(combo.getText()));
        // Scrolling the sheet must not change what the pointer passes over.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = combo.isFocusControl());
        return combo;
    }

    private Control textBox(Composite cell) {
        Text box = new Text(cell, SWT.BORDER);
        box.addListener(SWT.DefaultSelection, _ -> commit(box));
        box.addListener(SWT.FocusOut, _ -> commit(box));
        box.addListener(SWT.KeyDown, event -> key(box, event));
        return box;
    }

    /** A box of one line shows a line end as a pilcrow. */
    private String boxText() {
        return value.text().replaceAll("\\R", "¶");
    }

    private void commit(Text box) {
        if (!box.getText().equals(boxText())) {
            set(
                    value.type().kind() == ValueKind.TEXT
                            ? box.getText().replace('¶', '\n')
                            : box.getText().strip());
        }
    }

    /** Escape takes back what was typed, and the arrows step a number. */
    private void key(Text box, Event key) {
        if (key.keyCode == SWT.ESC) {
            box.setText(boxText());
        } else if (value.type().isNumeric() && (key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN)) {
            key.doit = false;
            AttributeType type = value.type();
            double span = type.hasRange() ? type.max() - type.min() : 100;
            double step = span <= 4 && type.kind() == ValueKind.NUMBER ? 0.05 : span > 1000 ? 10 : 1;
            double now = Numbers.parse(box.getText().strip()).orElse(0);
            double next = now + (key.keyCode == SWT.ARROW_UP ? step : -step);
            set(Numbers.format(Math.clamp(next, Math.min(type.min(), now), Math.max(type.max(), now))));
        }
    }

    private void set(String text) {
        sheet.edit((edits, item) -> edits.values().set(item, value.path(), text));
    }

    private String help() {
        AttributeType type = value.type();
        return type.title() + ": " + type.help()
                + (type.hasRange() ? " From " + type.rangeText() + "." : "")
                + (value.origin() == Origin.INHERITED ? " The value comes from the preset." : "")
                + (isStandIn() ? " The preset is absent, so this value is a stand-in." : "")
                + (type.evidence() == Evidence.ASSUMED ? " Its key in the file is assumed." : "");
    }

    private boolean isStandIn() {
        return value.origin() == Origin.DEFAULT && value.presetAbsent();
    }

    void update(Setting setting) {
        boolean typing = field instanceof Text box
                && box.isFocusControl()
                && setting.equals(value)
                && !title.getText().isEmpty();
        value = (Value) setting;
        boolean inherited = value.origin() == Origin.INHERITED;
        title.setText(value.type().title() + (inherited ? " (inherited)" : isStandIn() ? " (stand-in)" : ""));
        FontRegistry fonts = JFaceResources.getFontRegistry();
        title.setFont(
                value.origin() == Origin.OWN
                        ? fonts.getBold(JFaceResources.DEFAULT_FONT)
                        : inherited || isStandIn() ? fonts.getItalic(JFaceResources.DEFAULT_FONT) : null);
        title.setToolTipText(help());
        reset.getParent().setVisible(value.origin() == Origin.OWN);
        if (!typing) {
            showValue();
        }
    }

    private void showValue() {
        switch (field) {
            case Text box -> box.setText(boxText());
            case Combo combo -> {
                if (combo.indexOf(value.text()) < 0) {
                    combo.add(value.text());
                }
                combo.setText(value.text());
            }
            case Button check
            when value.type().kind() == ValueKind.FLAG ->
                check.setSelection(!value.text().equals("0") && !value.text().isEmpty());
            case Button choose -> {
                choose.setText(ResourceName.parse(value.text())
                        .map(ResourceName::fileName)
                        .orElse("Choose..."));
                choose.setToolTipText(value.text());
            }
            default -> throw new IllegalStateException(field.toString());
        }
    }
}
