package dev.bellows.diagram.ui.editor;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import dev.bellows.diagram.ui.CanvasCommands;
import dev.bellows.diagram.ui.DiagramCanvas;
import dev.bellows.diagram.ui.DiagramHost;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.Texts;
import dev.bellows.ui.shell.UiThread;
import dev.bellows.ui.text.Colouring;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/**
 * An editor with a Diagram and a Source tab. The text is the only truth: an edit of the diagram replaces text, and the
 * diagram is read from the text again. So saving, undo, and changes from outside are those of a text editor. Register
 * a subclass with {@link DiagramContributor}.
 *
 * @param <M> what the domain reads from the text
 */
public abstract class DiagramEditor<M> extends MultiPageEditorPart implements IGotoMarker {
    private static final int DIAGRAM = 0;
    private static final int SOURCE = 1;

    private record Parts<M>(DiagramPage page, SourcePage source, TextFollower<M> follower) {}

    private final List<Runnable> listeners = new ArrayList<>();
    private boolean wasBroken;
    private @Nullable Parts<M> parts;

    /** Called once. The host is not used before the editor's parts exist. */
    protected abstract DiagramHost createHost();

    protected abstract Colouring createColouring();

    /**
     * Reads the text, which may be broken. One call runs at a time.
     *
     * @param anew whether other files may have changed; only then is the call sure to be off the UI thread
     */
    protected abstract M read(ModFile file, String text, boolean anew);

    /** Shows what was read, by giving {@link #canvas} a scene. The problems are those of the file's markers. */
    protected abstract void show(M model, List<Problem> problems);

    /** Selects what stands at an offset of the text, and returns whether there is such a thing. */
    protected abstract boolean revealInDiagram(int offset);

    /** Adds the domain's commands, and their places in the tool bar and the context menu; see {@link CommandItems}. */
    protected abstract void contribute(CanvasCommands commands, IToolBarManager toolBar, MenuManager menu);

    private Parts<M> parts() {
        return Objects.requireNonNull(parts);
    }

    public DiagramCanvas canvas() {
        return parts().page().canvas();
    }

    public Optional<ModFile> file() {
        return ModFile.of(parts().source().document());
    }

    /** What was last shown; empty until the first reading ends. */
    public Optional<M> model() {
        return parts().follower().latest();
    }

    /** What the text says right now, for an edit to start from; empty when the file may not be changed. */
    protected Optional<M> modelForEditing() {
        if (!parts().source().validateEditorInputState() || !parts().source().isEditable()) {
            explain("This file is read-only.");
            return Optional.empty();
        }
        return parts().follower().catchUp();
    }

    /** Changes the text as one step of undo, and shows the result before it returns. */
    protected void replaceText(String text) {
        parts().source().replace(text);
        parts().follower().catchUp();
    }

    /**
     * Leads to the first fault of the text from a line above the diagram, which is hidden when there is none.
     *
     * @param whenEmpty what the canvas says of a sound text without nodes
     */
    protected void showFaults(List<Problem> faults, SourceText text, String whenEmpty) {
        canvas().setEmptyText(faults.isEmpty() ? whenEmpty : "");
        if (wasBroken) {
            // The canvas may have framed the remains of the diagram.
            canvas().frameNextScene();
        }
        wasBroken = !faults.isEmpty();
        if (faults.isEmpty()) {
            parts().page().setNotice("", () -> {});
            return;
        }
        Problem fault = faults.getFirst();
        String notice = source().failure()
                .map(cause -> "The file cannot be read. " + cause)
                .orElseGet(() -> "Line %d: %s. Mend the text to use the diagram."
                        .formatted(text.position(fault.offset()).line(), fault.message()));
        parts().page().setNotice(notice, () -> showSource(fault.offset()));
    }

    /** Says on the canvas why something cannot be done. */
    public void explain(String reason) {
        canvas().explain(Texts.sentence(reason), canvas().pointerOrMiddle());
    }

    /** Runs an action whenever the model or the selection changes, for as long as the widget lives. */
    public void onChange(Widget widget, Runnable action) {
        listeners.add(action);
        widget.addDisposeListener(_ -> listeners.remove(action));
    }

    void tellListeners() {
        List.copyOf(listeners).forEach(Runnable::run);
    }

    public void showSource(int offset) {
        setActivePage(SOURCE);
        parts().source().selectAndReveal(offset, 0);
    }

    /** Asks the commands again whether they are possible. */
    public void refreshCommands() {
        parts().page().refresh();
    }

    SourcePage source() {
        return parts().source();
    }

    @Override
    protected void createPages() {
        DiagramPage page = new DiagramPage(getContainer(), getSite(), createHost());
        SourcePage source = new SourcePage(this, createColouring());
        setPageText(addPage(page.control()), "Diagram");
        try {
            setPageText(addPage(source, getEditorInput()), "Source");
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            return;
        }
        TextFollower<M> follower = new TextFollower<>(this, source, page.canvas());
        parts = new Parts<>(page, source, follower);
        setPartName(getEditorInput().getName());
        page.contribute(this);
        page.canvas().onSelection(_ -> tellListeners());
        source.getSelectionProvider().addSelectionChangedListener(event -> {
            if (getActivePage() == DIAGRAM
                    && !page.canvas().isFocusControl()
                    && event.getSelection() instanceof ITextSelection chosen
                    && chosen.getLength() > 0) {
                revealInDiagram(chosen.getOffset());
            }
        });
        follower.start();
        PropertiesCompanion.join(getSite().getPage());
    }

    @Override
    protected void pageChange(int index) {
        super.pageChange(index);
        if (parts != null) {
            parts().page().commands().setActive(index == DIAGRAM);
        }
    }

    @Override
    protected void handlePropertyChange(int property) {
        if (property == IEditorPart.PROP_INPUT && parts != null) {
            setInput(source().getEditorInput());
            setPartName(getEditorInput().getName());
            UiThread.later(canvas(), parts().follower()::start);
        }
        super.handlePropertyChange(property);
    }

    @Override
    public void setFocus() {
        if (parts != null && getActivePage() == DIAGRAM) {
            canvas().setFocus();
        } else {
            super.setFocus();
        }
    }

    @Override
    @NonNullByDefault({})
    public void gotoMarker(IMarker marker) {
        parts().follower().whenRead(() -> {
            if (getActivePage() != DIAGRAM || !revealInDiagram(marker.getAttribute(IMarker.CHAR_START, -1))) {
                setActivePage(SOURCE);
                IDE.gotoMarker(source(), marker);
            }
        });
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        if (type == AbstractTextEditor.class && parts != null) {
            // By this the Source tab knows that the user is back, and asks about changes from outside.
            return type.cast(source());
        }
        return type == IContentOutlinePage.class && parts != null ? source().getAdapter(type) : super.getAdapter(type);
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        // A save that has to ask first begins its task twice, which the status line does not take.
        source().doSave(SubMonitor.convert(monitor));
    }

    @Override
    public void doSaveAs() {
        source().doSaveAs();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }
}
