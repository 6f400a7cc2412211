package dev.bellows.wdl.ui;

import dev.bellows.wdl.store.Note;
import dev.bellows.wdl.store.Store;
import dev.bellows.wdl.store.StoreNode;
import dev.bellows.wdl.store.StoreNode.Type;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** A store as a tree, with a box in which a path finds a value and the selection shows its path. */
@NonNullByDefault({})
final class StoreBrowser extends Composite {
    private static final int LONGEST_VALUE = 200;

    private final Text path;
    private final Text answer;
    private final TreeViewer tree;
    private Store store;
    private String notice = "";
    private boolean updating;
    private Job loading;

    /** @param opener hears of a double click or Enter on a node */
    StoreBrowser(Composite parent, Consumer<StoreNode> opener) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(4, 4).applyTo(this);
        path = new Text(this, SWT.SEARCH | SWT.ICON_CANCEL);
        path.setMessage("A path, such as GAME.start");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(path);
        answer = new Text(this, SWT.READ_ONLY | SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 2 * answer.getLineHeight())
                .applyTo(answer);
        Composite holder = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
        tree = new TreeViewer(holder, SWT.FULL_SELECTION | SWT.BORDER);
        tree.setUseHashlookup(true);
        tree.getTree().setHeaderVisible(true);
        tree.setContentProvider(new Content());
        TreeColumnLayout columns = new TreeColumnLayout();
        holder.setLayout(columns);
        column(columns, "Key", new ColumnWeightData(45, 100), StoreNode::id);
        column(columns, "Type", new ColumnPixelData(56), node -> node.type().name());
        column(columns, "Value", new ColumnWeightData(55, 60), StoreBrowser::summary);
        path.addModifyListener(_ -> unlessUpdating(this::find));
        path.addListener(SWT.DefaultSelection, _ -> selected().ifPresent(opener));
        tree.addSelectionChangedListener(_ -> unlessUpdating(() -> selected().ifPresent(node -> {
            path.setText(node.path());
            answer.setText(describe(node));
        })));
        tree.addDoubleClickListener(_ -> selected().ifPresent(opener));
    }

    private void column(
            TreeColumnLayout layout, String title, ColumnLayoutData width, Function<StoreNode, String> text) {
        TreeViewerColumn column = new TreeViewerColumn(tree, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(node -> text.apply((StoreNode) node)));
        layout.setColumnData(column.getColumn(), width);
    }

    /** Shows nothing but a sentence. */
    void clear(String sentence) {
        loading = null;
        store = null;
        tree.setInput(null);
        answer.setText(sentence);
    }

    /** Loads a store off the UI thread, after a pause in milliseconds, and shows it unless another was asked for. */
    void load(String name, Callable<Store> source, int pause) {
        Optional.ofNullable(loading).ifPresent(Job::cancel);
        Display display = getDisplay();
        loading = new Job("Reading " + name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                Runnable showing = outcome(name, source);
                if (!display.isDisposed()) {
                    display.asyncExec(() -> {
                        if (!isDisposed() && loading == this) {
                            showing.run();
                        }
                    });
                }
                return Status.OK_STATUS;
            }
        };
        loading.schedule(pause);
    }

    private Runnable outcome(String name, Callable<Store> source) {
        try {
            Store loaded = source.call();
            return () -> show(name, loaded);
        } catch (NoSuchFileException gone) {
            return () -> clear(name + " is no longer there");
        } catch (Exception failure) {
            return () -> clear(name + " cannot be read: " + failure.getMessage());
        }
    }

    /** While a text is broken, the last good store stays. */
    private void show(String name, Store next) {
        notice = next.notes().stream()
                .filter(Note::isError)
                .findFirst()
                .map(note -> name + ": " + note.placedMessage())
                .orElse(name);
        if (!next.loaded() && store != null) {
            answer.setText(notice);
            return;
        }
        List<String> open = Stream.of(tree.getExpandedElements())
                .map(node -> ((StoreNode) node).path())
                .toList();
        store = next;
        unlessUpdating(() -> {
            tree.setInput(next.root());
            tree.setExpandedElements(open.stream()
                    .flatMap(each -> next.root().get(each).stream())
                    .toArray());
            find();
        });
    }

    private void find() {
        if (store == null) {
            return;
        }
        StoreNode nearest = store.root().nearest(path.getText());
        tree.setSelection(nearest == store.root() ? StructuredSelection.EMPTY : new StructuredSelection(nearest), true);
        answer.setText(store.root()
                .get(path.getText())
                .map(node -> node == store.root() ? notice : describe(node))
                .orElseGet(() -> store.explainAbsence(path.getText())));
    }

    private void unlessUpdating(Runnable update) {
        if (!updating) {
            updating = true;
            try {
                update.run();
            } finally {
                updating = false;
            }
        }
    }

    private Optional<StoreNode> selected() {
        return Optional.ofNullable((StoreNode) tree.getStructuredSelection().getFirstElement());
    }

    private static String describe(StoreNode node) {
        return node.type() == Type.STR ? node.text() : summary(node);
    }

    private static String summary(StoreNode node) {
        int count = node.children().size();
        return switch (node.type()) {
            case NONE -> "no value";
            case OBJ -> count + (count == 1 ? " member" : " members");
            case LIST -> count + (count == 1 ? " element" : " elements");
            case BOOL, INT, STR ->
                node.text()
                        .substring(0, Math.min(LONGEST_VALUE, node.text().length()))
                        .replaceAll("\\s+", " ");
        };
    }

    @Override
    public boolean setFocus() {
        return path.setFocus();
    }

    private static final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object root) {
            return getChildren(root);
        }

        @Override
        public Object[] getChildren(Object node) {
            return ((StoreNode) node).children().toArray();
        }

        @Override
        public Object getParent(Object node) {
            return ((StoreNode) node).parent().orElse(null);
        }

        @Override
        public boolean hasChildren(Object node) {
            return !((StoreNode) node).children().isEmpty();
        }
    }
}
