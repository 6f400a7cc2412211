package dev.bellows.script.ui.navigation;

import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.ui.Editors;
import dev.bellows.script.ui.Glyphs;
import dev.bellows.script.ui.navigation.ReferenceSearch.Holder;
import dev.bellows.script.ui.navigation.ReferenceSearch.Line;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;

/** The references in the Search view: files, and in them lines. */
@NonNullByDefault({})
public final class ReferencePage extends AbstractTextSearchViewPage {
    /** A result of no more matches than this opens expanded. */
    private static final int FEW = 200;

    public ReferencePage() {
        super(FLAG_LAYOUT_TREE);
    }

    @Override
    protected void configureTreeViewer(TreeViewer tree) {
        tree.setUseHashlookup(true);
        tree.setContentProvider(new ITreeContentProvider() {
            @Override
            public Object[] getElements(Object input) {
                return input instanceof ReferenceSearch search
                        ? search.holders().toArray()
                        : new Object[0];
            }

            @Override
            public Object[] getChildren(Object element) {
                return element instanceof Holder holder && getInput() instanceof ReferenceSearch search
                        ? search.linesIn(holder.location()).toArray()
                        : new Object[0];
            }

            @Override
            public Object getParent(Object element) {
                return element instanceof Line line ? line.holder() : null;
            }

            @Override
            public boolean hasChildren(Object element) {
                return element instanceof Holder;
            }
        });
        tree.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                StyledString label =
                        cell.getElement() instanceof Line line ? labelOf(line) : labelOf((Holder) cell.getElement());
                cell.setText(label.getString());
                cell.setStyleRanges(label.getStyleRanges());
                cell.setImage(
                        cell.getElement() instanceof Holder holder
                                ? Glyphs.image(OpenFile.isScript(holder.location()) ? "script" : "file")
                                : null);
            }
        });
    }

    private static StyledString labelOf(Holder holder) {
        return Glyphs.label(holder.location().getFileName().toString(), "", holder.mod() + ", " + holder.path());
    }

    private static StyledString labelOf(Line line) {
        Place place = line.use().place();
        String text = line.text();
        int start = Math.min(text.length(), place.start().column() - 1);
        int end = Math.min(text.length(), start + place.length());
        String role = switch (line.use().role()) {
            case DECLARATION -> "declaration";
            case WRITE -> "written in " + line.use().within().label();
            default ->
                line.use().within().signature().equals("local")
                        ? ""
                        : "in " + line.use().within().label();
        };
        return new StyledString(place.start().line() + ": ", StyledString.QUALIFIER_STYLER)
                .append(text.substring(0, start).stripLeading())
                .append(
                        text.substring(start, end),
                        StyledString.createColorRegistryStyler(null, "org.eclipse.search.ui.match.highlight"))
                .append(text.substring(end).stripTrailing())
                .append("  " + role, StyledString.QUALIFIER_STYLER);
    }

    @Override
    protected void configureTableViewer(TableViewer table) {
        throw new IllegalStateException("this page is always a tree");
    }

    @Override
    public void setInput(ISearchResult result, Object state) {
        super.setInput(result, state);
        clear();
    }

    @Override
    protected void elementsChanged(Object[] elements) {
        clear();
    }

    @Override
    protected void clear() {
        getViewer().refresh();
        if (getInput() != null && getInput().getMatchCount() <= FEW) {
            ((TreeViewer) getViewer()).expandAll();
        }
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) {
        Place place = ((Line) match.getElement()).use().place();
        Editors.show(((ReferenceSearch) getInput()).from(), new Place(place.location(), offset, length, place.start()));
        if (!activate) {
            getSite().getPage().activate(getViewPart());
        }
    }
}
