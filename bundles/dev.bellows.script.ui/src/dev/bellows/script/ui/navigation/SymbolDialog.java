package dev.bellows.script.ui.navigation;

import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.navigation.Listed;
import dev.bellows.script.ide.navigation.SymbolSearch;
import dev.bellows.script.ide.text.NamePattern;
import dev.bellows.script.ui.Editors;
import dev.bellows.script.ui.Glyphs;
import dev.bellows.script.ui.OpenFiles;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.UiThread;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.HandlerUtil;

/** Finds a type or any symbol by name, in all open mods, their dependencies and their games. */
@NonNullByDefault({})
public final class SymbolDialog extends Dialog {
    /** A symbol, with the project through which it was found. */
    public record Found(ModFile from, Listed listed) {}

    /** "Open Type" and, with {@code :symbols} after the class's name in the extension, "Open Symbol". */
    public static final class Open extends AbstractHandler implements IExecutableExtension {
        private boolean withMembers;

        @Override
        public void setInitializationData(IConfigurationElement element, String property, Object data) {
            withMembers = "symbols".equals(data);
        }

        @Override
        public Object execute(ExecutionEvent event) {
            String selected = HandlerUtil.getCurrentSelection(event) instanceof ITextSelection text
                            && text.getText() != null
                            && text.getText().matches("\\w+")
                    ? text.getText()
                    : "";
            new SymbolDialog(HandlerUtil.getActiveShell(event), withMembers, selected)
                    .choose()
                    .ifPresent(found ->
                            found.listed().place().get().ifPresent(place -> Editors.show(found.from(), place)));
            return null;
        }
    }

    private static final int MOST = 200;

    private final boolean withMembers;
    private final Job searcher = Job.createSystem("Finding symbols", (ICoreRunnable) _ -> search());
    private volatile String typed;
    private String answered;
    private boolean accepting;
    private TableViewer list;
    private Found chosen;

    public SymbolDialog(Shell parent, boolean withMembers, String typed) {
        super(parent);
        this.withMembers = withMembers;
        this.typed = typed;
    }

    public Optional<Found> choose() {
        return open() == OK ? Optional.ofNullable(chosen) : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(withMembers ? "Open Symbol" : "Open Type");
        Composite body = (Composite) super.createDialogArea(parent);
        new Label(body, SWT.NONE)
                .setText(
                        withMembers
                                ? "A name, its capitals, a pattern with *, or Class.Member:"
                                : "A name, its capitals or a pattern with *:");
        Text box = new Text(body, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
        box.setText(typed);
        box.selectAll();
        list = new TableViewer(body, SWT.SINGLE | SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(720, 340).applyTo(list.getControl());
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                Listed listed = ((Found) cell.getElement()).listed();
                StyledString label = Glyphs.label(listed.name(), listed.detail(), listed.origin());
                cell.setText(label.getString());
                cell.setStyleRanges(label.getStyleRanges());
                cell.setImage(Glyphs.image(listed.glyph()));
            }
        });
        list.addDoubleClickListener(_ -> okPressed());
        box.addListener(SWT.Modify, _ -> {
            typed = box.getText();
            accepting = false;
            searcher.schedule();
        });
        box.addListener(SWT.KeyDown, key -> {
            Table table = list.getTable();
            if ((key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP) && table.getItemCount() > 0) {
                key.doit = false;
                table.setSelection(Math.floorMod(
                        table.getSelectionIndex() + (key.keyCode == SWT.ARROW_DOWN ? 1 : -1), table.getItemCount()));
            }
        });
        searcher.schedule();
        return body;
    }

    private void search() {
        String pattern = typed;
        Map<String, Found> found = new LinkedHashMap<>();
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            ModFile from = ModFile.of(project);
            from.mod()
                    .flatMap(_ -> OpenFiles.ifReadable(from))
                    .map(OpenFile::snapshot)
                    .ifPresent(snapshot -> {
                        for (Listed listed : withMembers
                                ? SymbolSearch.symbols(snapshot, pattern, MOST)
                                : SymbolSearch.types(snapshot, pattern, MOST)) {
                            found.putIfAbsent(
                                    listed.name() + listed.detail() + listed.origin(), new Found(from, listed));
                        }
                    });
        }
        NamePattern last =
                new NamePattern(pattern.substring(pattern.indexOf('.') + 1).strip());
        List<Found> sorted = found.values().stream()
                .sorted(Comparator.comparingInt(
                        symbol -> last.rank(symbol.listed().key().name())))
                .toList();
        UiThread.later(list.getControl(), () -> {
            answered = pattern;
            list.setInput(sorted);
            list.getTable().setSelection(0);
            if (accepting) {
                okPressed();
            }
        });
    }

    /** Enter may come before the answer to the last letter, and then takes the first line of that. */
    @Override
    protected void okPressed() {
        accepting = !typed.equals(answered);
        if (!accepting && list.getStructuredSelection().getFirstElement() instanceof Found found) {
            chosen = found;
            super.okPressed();
        }
    }
}
