package dev.bellows.json.ui.hydration;

import dev.bellows.json.hydrate.Hydration;
import dev.bellows.json.hydrate.Outcome;
import dev.bellows.json.ui.editor.JsonFile;
import dev.bellows.json.ui.wizard.ClassesWizard;
import dev.bellows.script.ui.Editors;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.mods.OpenMod;
import dev.bellows.ui.shell.Icons;
import dev.bellows.ui.shell.UiThread;
import dev.bellows.ui.shell.Views;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;

/** Shows, as it is typed, what the JSON in the active editor would fill and what would be ignored. */
@NonNullByDefault({})
public final class HydrationView extends ViewPart {
    private static final String ID = "dev.bellows.json.ui.hydration";
    private static final int PAUSE_MILLISECONDS = 200;

    /** What may need mending comes first. */
    private static final List<Outcome> ORDER =
            List.of(Outcome.IGNORED, Outcome.UNKNOWN, Outcome.DEFAULT, Outcome.FILLED);

    /** Opens the view. */
    public static final class Show extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Views.reveal(Editors.page(), ID);
            return null;
        }
    }

    private final Job reader = Job.createSystem("Previewing JSON", (ICoreRunnable) _ -> read());
    private final Set<OpenMod> watched = Collections.newSetFromMap(new WeakHashMap<>());
    private final Follower follower = new Follower();
    private volatile IDocument document;
    private ITextEditor editor;
    private Preview preview = Preview.NO_EDITOR;
    private Link headline;
    private RowTable table;
    private IAction onlyUnfilled;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults()
                .spacing(0, 4)
                .extendedMargins(0, 0, 4, 0)
                .applyTo(parent);
        headline = new Link(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 0)
                .hint(200, SWT.DEFAULT)
                .applyTo(headline);
        headline.addListener(SWT.Selection, event -> follow(event.text));
        table = new RowTable(parent);
        table.viewer()
                .getTable()
                .addListener(SWT.Selection, _ -> table.selected().ifPresent(this::reveal));
        table.viewer()
                .addDoubleClickListener(_ -> table.selected()
                        .flatMap(row -> row.first().field())
                        .ifPresent(field -> preview.file().ifPresent(file -> file.show(field))));
        onlyUnfilled = new Action("Hide what is filled", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                show(preview);
            }
        };
        onlyUnfilled.setImageDescriptor(Icons.of(getClass(), "filter"));
        getViewSite().getActionBars().getToolBarManager().add(onlyUnfilled);
        getSite().getPage().addPartListener(follower);
        show(Preview.NO_EDITOR);
        JsonFile.editorOf(getSite().getPage().getActiveEditor()).ifPresent(this::attach);
    }

    /** The view stays with its file while a script is edited, so that a change to the class shows when it is saved. */
    private void attach(ITextEditor next) {
        if (document != null) {
            document.removeDocumentListener(follower);
        }
        editor = next;
        document = next == null ? null : Editors.documentOf(next);
        setPartName(next == null ? "Hydration" : "Hydration: " + next.getTitle());
        if (document == null) {
            show(Preview.NO_EDITOR);
            return;
        }
        document.addDocumentListener(follower);
        ModFile.of(document)
                .flatMap(ModFile::mod)
                .filter(watched::add)
                .ifPresent(mod -> mod.onChange(headline, reader::schedule));
        show(Preview.saying("Reading the classes..."));
        reader.schedule();
    }

    private void read() {
        IDocument source = document;
        if (source != null) {
            Preview fresh = ModFile.of(source)
                    .flatMap(JsonFile::of)
                    .map(file -> Preview.of(file, source.get()))
                    .orElseGet(() -> Preview.saying("The mod of this file cannot be read."));
            UiThread.later(headline, () -> {
                if (source == document) {
                    show(fresh);
                }
            });
        }
    }

    private void show(Preview fresh) {
        preview = fresh;
        headline.setText(fresh.headline());
        headline.requestLayout();
        table.show(fresh.rows().stream()
                .filter(row -> !onlyUnfilled.isChecked() || row.outcome() != Outcome.FILLED)
                .sorted(Comparator.comparingInt(row -> ORDER.indexOf(row.outcome())))
                .toList());
    }

    private void reveal(Hydration.Row row) {
        getSite().getPage().bringToTop(editor);
        editor.selectAndReveal(row.first().place().offset(), row.first().length());
    }

    private void follow(String link) {
        getSite().getPage().activate(editor);
        switch (link) {
            case Preview.ACCEPT ->
                preview.file().ifPresent(file -> preview.suggestion().ifPresent(file::bind));
            case Preview.GENERATE -> ClassesWizard.open(getSite().getShell());
            default -> BindCommand.choose(editor);
        }
    }

    @Override
    public void setFocus() {
        table.viewer().getControl().setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(follower);
        if (document != null) {
            document.removeDocumentListener(follower);
        }
        document = null;
        super.dispose();
    }

    /** Hears of other editors and of typing. */
    private final class Follower implements IPartListener2, IDocumentListener {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
            partActivated(part);
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
            JsonFile.editorOf(part.getPart(false))
                    .filter(next -> next != editor)
                    .ifPresent(HydrationView.this::attach);
        }

        @Override
        public void partInputChanged(IWorkbenchPartReference part) {
            if (editor != null && part.getPart(false) == editor) {
                attach(editor);
            }
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            if (editor != null && part.getPart(false) == editor && !headline.isDisposed()) {
                attach(null);
            }
        }

        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            reader.schedule(PAUSE_MILLISECONDS);
        }
    }
}
