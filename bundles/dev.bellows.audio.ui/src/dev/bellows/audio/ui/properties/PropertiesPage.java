package dev.bellows.audio.ui.properties;

import dev.bellows.audio.catalogue.ClassType;
import dev.bellows.audio.diagram.GraphDiagram;
import dev.bellows.audio.edit.GraphEditor;
import dev.bellows.audio.ui.editor.AudioEditor;
import dev.bellows.audio.ui.editor.GraphActions;
import dev.bellows.audio.ui.plot.Chart;
import dev.bellows.audio.ui.plot.Chart.Trace;
import dev.bellows.audio.ui.plot.NodeTraces;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.diagram.Diagram.Mark;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.ui.Selection;
import dev.bellows.diagram.ui.editor.DiagramProperties;
import dev.bellows.model.graph.Item;
import dev.bellows.model.graph.Node;
import dev.bellows.ui.shell.Icons;
import dev.bellows.ui.shell.ScrolledForm;
import dev.bellows.ui.shell.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The settings and charts of the selected node or group, or of the file when nothing is selected. */
public final class PropertiesPage extends DiagramProperties implements Sheet {
    private static final int CHART_PIXELS = 130;

    /** Controls are slow to make, so a long list shows this many rows and leaves the rest to a link. */
    private static final int FIRST_ROWS = 80;

    private record Parts(ScrolledForm form, Label help) {}

    private final AudioEditor editor;
    private final List<Consumer<Setting>> rows = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private @Nullable Parts parts;
    private Optional<Label> marks = Optional.empty();
    /** What the rows are about. An edit that ends as the selection moves on still goes here. */
    private Selection subject = Selection.NONE;

    private List<Object> shape = List.of();
    private int rowLimit = FIRST_ROWS;

    public PropertiesPage(AudioEditor editor) {
        super(editor);
        this.editor = editor;
    }

    private Parts parts() {
        return Objects.requireNonNull(parts);
    }

    @Override
    protected void fill(Composite control) {
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(control);
        ScrolledForm form = new ScrolledForm(control, 3);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
        GridDataFactory.fillDefaults().applyTo(new Label(control, SWT.SEPARATOR | SWT.HORIZONTAL));
        Label help = new Label(control, SWT.WRAP);
        GridDataFactory.fillDefaults().indent(8, 0).hint(100, 72).applyTo(help);
        parts = new Parts(form, help);
    }

    @Override
    protected void update() {
        editor.shown().ifPresent(diagram -> {
            if (diagram.graph().faults().isEmpty()) {
                update(diagram);
            } else {
                showBroken();
            }
        });
    }

    private void showBroken() {
        shape = List.of();
        form().rebuild(() -> form().paragraph("Mend the text to see its settings."));
        help("");
    }

    private static Item itemOf(Selection selection, GraphDiagram diagram) {
        return GraphActions.partOf(selection, diagram)
                .map(Item.class::cast)
                .orElse(diagram.graph().model());
    }

    private void update(GraphDiagram diagram) {
        Selection selection = editor.canvas().selection();
        Item item = itemOf(selection, diagram);
        boolean moved = item != itemOf(subject, diagram);
        rowLimit = moved ? FIRST_ROWS : rowLimit;
        List<Setting> all = Setting.of(diagram.graph(), item);
        List<Setting> settings = all.subList(0, Math.min(all.size(), rowLimit));
        List<Trace> traces = item instanceof Node node
                ? new NodeTraces(
                                diagram.graph(),
                                editor.preview().supplies(),
                                editor.preview().scene())
                        .of(node)
                : List.of();
        Optional<ClassType> type = diagram.graph().values(item).type();
        List<Object> next = List.of(
                item.getClassName(), settings.stream().map(Setting::shape).toList(), traces.size(), all.size());
        if (moved || !next.equals(shape)) {
            shape = next;
            String title = type.map(ClassType::title).orElse(item.getClassName());
            form().rebuild(() -> build(title, settings, traces.size(), all.size() - settings.size()));
            help(type.map(ClassType::help).orElse("Bellows does not know this class, and keeps its text as it is."));
        }
        subject = selection;
        for (int i = 0; i < settings.size(); i++) {
            rows.get(i).accept(settings.get(i));
        }
        for (int i = 0; i < traces.size(); i++) {
            charts.get(i).show(traces.get(i));
        }
        showMarks(selection);
        form().reflow();
    }

    private void build(String title, List<Setting> settings, int chartCount, int leftOut) {
        rows.clear();
        charts.clear();
        form().heading(title);
        marks = Optional.of(form().warning(""));
        ListRows lists = new ListRows(this);
        for (int i = 0; i < chartCount; i++) {
            charts.add(new Chart(form().body()));
            form().wide(charts.getLast(), CHART_PIXELS);
        }
        for (Setting setting : settings) {
            rows.add(
                    switch (setting) {
                        case Setting.Value value -> new ValueRow(this, value)::update;
                        case Setting.ListHead head -> lists.head(head);
                        case Setting.ItemHead head -> lists.item(head);
                        case Setting.Drawn drawn -> lists.curve(drawn);
                    });
        }
        if (editor.canvas().selection().leadNode().isEmpty() && settings.isEmpty()) {
            form().paragraph("Select a node to see its settings.");
        }
        if (leftOut > 0) {
            Link more = new Link(form().body(), SWT.NONE);
            more.setText("<a>Show more</a> of the " + leftOut + " further rows");
            more.addListener(SWT.Selection, _ -> {
                rowLimit += 2 * FIRST_ROWS;
                updateSoon();
            });
            form().wide(more, SWT.DEFAULT);
        }
    }

    private void showMarks(Selection selection) {
        String text = selection.leadNode().flatMap(editor.canvas().scene()::node).stream()
                .flatMap(node -> node.node().marks().stream())
                .map(Mark::text)
                .limit(4)
                .map(Texts::sentence)
                .collect(Collectors.joining("\n"));
        marks.ifPresent(label -> {
            label.setText(Texts.literal(text));
            label.setVisible(!text.isEmpty());
            ((GridData) label.getLayoutData()).exclude = text.isEmpty();
        });
    }

    @Override
    public AudioEditor editor() {
        return editor;
    }

    @Override
    public ScrolledForm form() {
        return parts().form();
    }

    @Override
    public void edit(BiConsumer<GraphEditor, Item> change) {
        Selection target = subject;
        editor.tryEdit((edits, diagram) -> {
                    Item item = itemOf(target, diagram);
                    if (target.leadNode().isPresent() && !(item instanceof Node)) {
                        throw new EditRefusedException("that node is no longer in the file");
                    }
                    change.accept(edits, item);
                })
                .ifPresent(refusal -> {
                    help(refusal);
                    editor.canvas().explain(refusal, new Point(editor.canvas().getSize().x, 0));
                    updateSoon();
                });
    }

    @Override
    public void help(String text) {
        parts().help().setText(Texts.literal(text));
        parts().help().setToolTipText(text);
    }

    @Override
    public ToolItem button(ToolBar bar, String icon, String tip, Runnable action) {
        ToolItem button = new ToolItem(bar, SWT.PUSH);
        button.setImage(JFaceResources.managerFor(bar).create(Icons.of(getClass(), icon)));
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, _ -> action.run());
        return button;
    }

    @Override
    public void setFocus() {
        form().body().setFocus();
    }
}
