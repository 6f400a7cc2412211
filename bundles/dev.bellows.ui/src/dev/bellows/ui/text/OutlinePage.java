package dev.bellows.ui.text;

import dev.bellows.ui.text.Reading.Heading;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The outline of a text editor. It follows the caret, and keeps what is expanded while the text changes. */
final class OutlinePage extends ContentOutlinePage {
    /** A small outline opens expanded. */
    private static final int FEW = 40;

    /** A line of the tree. It outlives readings, so that the tree keeps its state. */
    private static final class Line {
        private Heading heading;
        private final @Nullable Line parent;
        private final List<Line> children = new ArrayList<>();

        Line(Heading heading, @Nullable Line parent) {
            this.heading = heading;
            this.parent = parent;
        }
    }

    private final ITextEditor editor;
    private final Colouring colouring;
    private final List<Line> roots = new ArrayList<>();

    OutlinePage(ITextEditor editor, Colouring colouring) {
        this.editor = editor;
        this.colouring = colouring;
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Content());
        tree.setLabelProvider(new Labels(new LocalResourceManager(JFaceResources.getResources(), tree.getTree())));
        tree.setInput(roots);
        tree.getTree().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Line line) {
                IRegion target = line.heading.target();
                editor.selectAndReveal(target.getOffset(), target.getLength());
            }
        });
        tree.addOpenListener(_ -> editor.setFocus());
        colouring.listen(this::show);
        if (editor.getSelectionProvider() instanceof IPostSelectionProvider caret) {
            ISelectionChangedListener follower = _ -> followCaret();
            caret.addPostSelectionChangedListener(follower);
            tree.getTree().addDisposeListener(_ -> caret.removePostSelectionChangedListener(follower));
        }
    }

    private void show(Reading reading) {
        TreeViewer tree = getTreeViewer();
        if (tree.getTree().isDisposed()) {
            return;
        }
        boolean wasEmpty = roots.isEmpty();
        if (update(roots, reading.outline(), null)) {
            tree.refresh();
        }
        if (wasEmpty && roots.size() <= FEW) {
            tree.expandToLevel(2);
        }
        if (!wasEmpty) {
            // The caret moved with the edit, before the headings did.
            followCaret();
        }
    }

    /** Returns whether anything that shows has changed. */
    private static boolean update(List<Line> lines, List<Heading> headings, @Nullable Line parent) {
        boolean changed = lines.size() != headings.size();
        int same = 0;
        while (same < Math.min(lines.size(), headings.size())
                && looksAlike(lines.get(same).heading, headings.get(same))) {
            same++;
        }
        while (lines.size() > headings.size()) {
            lines.remove(same);
        }
        for (int at = same; lines.size() < headings.size(); at++) {
            lines.add(at, new Line(headings.get(at), parent));
        }
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            changed |= !looksAlike(line.heading, headings.get(i));
            line.heading = headings.get(i);
            changed |= update(line.children, line.heading.children(), line);
        }
        return changed;
    }

    private static boolean looksAlike(Heading one, Heading other) {
        return one.name().equals(other.name())
                && one.detail().equals(other.detail())
                && one.icon().equals(other.icon());
    }

    private void followCaret() {
        if (editor.getSelectionProvider().getSelection() instanceof ITextSelection caret) {
            Line line = innermost(roots, caret.getOffset());
            if (line != null) {
                getTreeViewer().setSelection(new StructuredSelection(line), true);
            }
        }
    }

    private static @Nullable Line innermost(List<Line> lines, int offset) {
        for (Line line : lines) {
            IRegion whole = line.heading.whole();
            if (offset >= whole.getOffset() && offset <= whole.getOffset() + whole.getLength()) {
                Line inner = innermost(line.children, offset);
                return inner == null ? line : inner;
            }
        }
        return null;
    }

    @NonNullByDefault({})
    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return roots.toArray();
        }

        @Override
        public Object[] getChildren(Object line) {
            return ((Line) line).children.toArray();
        }

        @Override
        public Object getParent(Object element) {
            return element instanceof Line line ? line.parent : null;
        }

        @Override
        public boolean hasChildren(Object line) {
            return !((Line) line).children.isEmpty();
        }
    }

    @NonNullByDefault({})
    private static final class Labels extends StyledCellLabelProvider {
        private final ResourceManager images;

        Labels(ResourceManager images) {
            this.images = images;
        }

        @Override
        public void update(ViewerCell cell) {
            Heading heading = ((Line) cell.getElement()).heading;
            StyledString label =
                    new StyledString(heading.name()).append(heading.detail(), StyledString.QUALIFIER_STYLER);
            cell.setText(label.getString());
            cell.setStyleRanges(label.getStyleRanges());
            cell.setImage(images.create(heading.icon()));
        }
    }
}
