package dev.bellows.audio.ui.properties;

import dev.bellows.audio.catalogue.Classes;
import dev.bellows.audio.edit.ListEdits;
import dev.bellows.audio.ui.editor.FileChoice;
import dev.bellows.audio.ui.plot.CurveEditor;
import dev.bellows.audio.ui.properties.Setting.Drawn;
import dev.bellows.audio.ui.properties.Setting.ItemHead;
import dev.bellows.audio.ui.properties.Setting.ListHead;
import dev.bellows.diagram.Point;
import dev.bellows.model.graph.Node;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;

/** Makes the controls of lists and curves. Each method returns what brings them up to date. */
record ListRows(Sheet sheet) {
    private static final int CURVE_PIXELS = 140;

    Consumer<Setting> head(ListHead head) {
        Composite line = line();
        Label title = new Label(line, SWT.NONE);
        title.setText(head.type().title());
        title.setToolTipText(head.type().help());
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        ToolBar bar = barBeside(title);
        sheet.button(bar, "plus", "Add to " + head.type().title(), () -> {
            if (Classes.SAMPLE.equals(head.type().itemClass())) {
                new FileChoice(sheet.editor())
                        .offer(
                                bar,
                                Point.ZERO,
                                List.of("wav", "snd"),
                                sample -> edit((lists, node) -> lists.addSamples(node, List.of(sample))));
            } else {
                edit((lists, node) -> lists.add(node, head.type().key()));
            }
        });
        return _ -> {};
    }

    Consumer<Setting> item(ItemHead head) {
        Composite line = line();
        Consumer<Setting> update = _ -> {};
        Control title;
        if (head.isBranch()) {
            Text name = new Text(line, SWT.BORDER);
            for (int type : new int[] {SWT.DefaultSelection, SWT.FocusOut}) {
                name.addListener(type, _ -> {
                    String typed = name.getText();
                    if (!typed.equals(name.getData())) {
                        edit((lists, node) -> lists.renameBranch(node, head.index(), typed));
                    }
                });
            }
            update = setting -> {
                String saved = ((ItemHead) setting).title();
                if (!saved.equals(name.getData()) || !name.isFocusControl()) {
                    name.setData(saved);
                    name.setText(saved);
                }
            };
            title = name;
        } else {
            Label label = new Label(line, SWT.NONE);
            label.setText(head.title());
            title = label;
        }
        ToolBar bar = barBeside(title);
        sheet.button(bar, "up", "Move up", () -> move(head, -1)).setEnabled(head.index() > 0);
        sheet.button(bar, "down", "Move down", () -> move(head, 1)).setEnabled(head.index() + 1 < head.count());
        sheet.button(
                bar, "minus", "Remove", () -> edit((lists, node) -> lists.remove(node, head.list(), head.index())));
        return update;
    }

    Consumer<Setting> curve(Drawn drawn) {
        sheet.form().paragraph(drawn.type().title()).setToolTipText(drawn.type().help());
        CurveEditor editor = new CurveEditor(
                sheet.form().body(),
                points ->
                        edit((lists, node) -> lists.setCurve(node, drawn.type().key(), points)));
        editor.addListener(
                SWT.FocusIn,
                _ -> sheet.help(
                        drawn.type().help()
                                + " Drag points; double-click or Insert adds one, Delete removes one, Page Up and Down choose one."));
        sheet.form().wide(editor, CURVE_PIXELS);
        return setting -> editor.show(((Drawn) setting).curve());
    }

    private void move(ItemHead head, int step) {
        edit((lists, node) -> lists.move(node, head.list(), head.index(), head.index() + step));
    }

    private void edit(BiConsumer<ListEdits, Node> change) {
        sheet.edit((edits, item) -> change.accept(edits.lists(), (Node) item));
    }

    private Composite line() {
        sheet.form().wide(new Label(sheet.form().body(), SWT.SEPARATOR | SWT.HORIZONTAL), SWT.DEFAULT);
        Composite line = new Composite(sheet.form().body(), SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
        sheet.form().wide(line, SWT.DEFAULT);
        return line;
    }

    private static ToolBar barBeside(Control title) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(title);
        return Sheet.bar(title.getParent());
    }
}
