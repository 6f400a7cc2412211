package dev.bellows.tasks.ui.simulator;

import dev.bellows.diagram.Colour;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.ui.shell.Appearance;
import java.util.function.ObjIntConsumer;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table that fills only the rows in sight, and whose columns share its width. */
final class LazyTable {
    private LazyTable() {}

    /** @param fill is given an item and its index */
    static Table create(Composite parent, ObjIntConsumer<TableItem> fill, int... weights) {
        Composite frame = new Composite(parent, SWT.NONE);
        TableColumnLayout layout = new TableColumnLayout();
        frame.setLayout(layout);
        Table table = new Table(
                frame, SWT.SINGLE | SWT.FULL_SELECTION | SWT.VIRTUAL | SWT.BORDER | SWT.NO_SCROLL | SWT.V_SCROLL);
        for (int weight : weights) {
            layout.setColumnData(new TableColumn(table, SWT.NONE), new ColumnWeightData(weight));
        }
        table.addListener(SWT.SetData, event -> fill.accept((TableItem) event.item, event.index));
        return table;
    }

    /** @param selected an index, or -1 */
    static void refill(Table table, int count, int selected) {
        table.setItemCount(count);
        table.clearAll();
        if (selected < 0) {
            table.deselectAll();
        } else if (selected != table.getSelectionIndex()) {
            int inSight = Math.max(1, table.getClientArea().height / table.getItemHeight());
            int top = Math.clamp(table.getTopIndex(), selected - inSight + 1, selected);
            table.setSelection(selected);
            table.setTopIndex(top);
        }
    }

    static Color color(Colour colour) {
        return new Color(colour.red(), colour.green(), colour.blue());
    }

    static Theme theme() {
        return Appearance.isDark() ? Theme.DARK : Theme.LIGHT;
    }
}
