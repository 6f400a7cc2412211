package dev.bellows.script.ui.navigation;

import dev.bellows.core.io.Progress;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.ide.navigation.Listed;
import dev.bellows.script.ui.Editors;
import dev.bellows.script.ui.Glyphs;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.JobProgress;
import dev.bellows.ui.shell.UiThread;
import dev.bellows.ui.shell.Views;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;

/** A tree of symbols whose branches are worked out in jobs, as they are opened. */
@NonNullByDefault({})
public abstract class HierarchyView extends ViewPart {
    /** A line of the tree. */
    static final class Branch {
        private final Listed listed;
        private final String note;
        private final Supplier<Optional<Place>> place;
        private final Function<Progress, List<Branch>> finder;
        private Branch parent;
        private List<Branch> children;
        private boolean sought;

        /** @param place where opening the line leads */
        Branch(Listed listed, String note, Supplier<Optional<Place>> place, Function<Progress, List<Branch>> finder) {
            this.listed = listed;
            this.note = note;
            this.place = place;
            this.finder = finder;
        }

        /** Gives it children that need no search. */
        Branch holding(List<Branch> known) {
            children = known;
            known.forEach(child -> child.parent = this);
            return this;
        }
    }

    private final String advice;
    private TreeViewer tree;
    private ModFile from;

    HierarchyView(String advice) {
        this.advice = advice;
    }

    /** Opens a view by its id, and hands it over. */
    static <V extends HierarchyView> void open(Class<V> type, String id, Consumer<V> filler) {
        Views.activate(Editors.page(), id);
        if (Editors.page().findView(id) instanceof HierarchyView view) {
            filler.accept(type.cast(view));
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        tree = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Content());
        tree.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                if (cell.getElement() instanceof Branch branch) {
                    StyledString label = Glyphs.label(
                            branch.listed.name(), branch.listed.detail() + branch.note, branch.listed.origin());
                    cell.setText(label.getString());
                    cell.setStyleRanges(label.getStyleRanges());
                    cell.setImage(Glyphs.image(branch.listed.glyph()));
                } else {
                    cell.setText("Searching...");
                }
            }
        });
        tree.addOpenListener(_ -> {
            if (tree.getStructuredSelection().getFirstElement() instanceof Branch branch) {
                branch.place.get().ifPresent(place -> Editors.show(from, place));
            }
        });
        setContentDescription(advice);
    }

    /** Shows a tree, opened down to one of its lines. */
    void show(ModFile origin, String description, Branch root, Branch chosen) {
        Job.getJobManager().cancel(this);
        from = origin;
        setContentDescription(description);
        tree.setInput(new Object[] {root});
        tree.expandToLevel(chosen, 1);
        tree.setSelection(new StructuredSelection(chosen), true);
    }

    private void seek(Branch branch) {
        branch.sought = true;
        Control control = tree.getControl();
        new Job("Searching for " + branch.listed.name()) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    List<Branch> found = branch.finder.apply(new JobProgress(monitor));
                    UiThread.later(control, () -> tree.refresh(branch.holding(found)));
                    return Status.OK_STATUS;
                } catch (CancellationException cancelled) {
                    UiThread.later(control, () -> tree.refresh(branch.holding(List.of())));
                    return Status.CANCEL_STATUS;
                }
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == HierarchyView.this;
            }
        }.schedule();
    }

    @Override
    public void setFocus() {
        tree.getControl().setFocus();
    }

    @Override
    public void dispose() {
        Job.getJobManager().cancel(this);
        super.dispose();
    }

    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return (Object[]) input;
        }

        @Override
        public Object[] getChildren(Object element) {
            if (!(element instanceof Branch branch)) {
                return new Object[0];
            }
            if (branch.children == null && !branch.sought) {
                seek(branch);
            }
            return branch.children == null ? new Object[] {new Object()} : branch.children.toArray();
        }

        @Override
        public Object getParent(Object element) {
            return element instanceof Branch branch ? branch.parent : null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return element instanceof Branch branch && (branch.children == null || !branch.children.isEmpty());
        }
    }
}
