package dev.bellows.json.ui.hydration;

import dev.bellows.json.hydrate.Hydration;
import dev.bellows.json.hydrate.Outcome;
import dev.bellows.ui.shell.Icons;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;

/** The rows of a hydration as a table. */
@NonNullByDefault({})
final class RowTable {
    private final TableColumnLayout layout = new TableColumnLayout();
    private final TableViewer viewer;

    RowTable(Composite parent) {
        Composite frame = new Composite(parent, SWT.NONE);
        frame.setLayout(layout);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
        viewer = new TableViewer(frame, SWT.SINGLE | SWT.FULL_SELECTION | SWT.VIRTUAL);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.getTable().setHeaderVisible(true);
        ColumnViewerToolTipSupport.enableFor(viewer);
        ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), frame);
        Map<Outcome, Image> icons = new EnumMap<>(Outcome.class);
        for (Outcome outcome : Outcome.values()) {
            icons.put(outcome, images.create(Icons.of(getClass(), outcome.label())));
        }
        column("Outcome", 10, row -> row.outcome().label(), icons);
        column("Key or field", 36, row -> row.first().path(), Map.of());
        column("Value", 16, Hydration.Row::value, Map.of());
        column("Why", 38, Hydration.Row::why, Map.of());
    }

    private void column(String title, int weight, Function<Hydration.Row, String> text, Map<Outcome, Image> icons) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        layout.setColumnData(column.getColumn(), new ColumnWeightData(weight, 100));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return text.apply((Hydration.Row) row);
            }

            @Override
            public Image getImage(Object row) {
                return icons.get(((Hydration.Row) row).outcome());
            }

            @Override
            public String getToolTipText(Object row) {
                return getText(row).length() > 30 ? getText(row) : null;
            }
        });
    }

    TableViewer viewer() {
        return viewer;
    }

    /** Keeps the place that the user has scrolled to. */
    void show(List<Hydration.Row> rows) {
        int top = viewer.getTable().getTopIndex();
        viewer.setInput(rows);
        viewer.getTable().setTopIndex(top);
    }

    Optional<Hydration.Row> selected() {
        return viewer.getStructuredSelection().getFirstElement() instanceof Hydration.Row row
                ? Optional.of(row)
                : Optional.empty();
    }
}
