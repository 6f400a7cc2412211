package dev.bellows.tasks.ui.simulator;

import dev.bellows.tasks.ui.editor.TaskEditor;
import dev.bellows.ui.shell.UiThread;
import dev.bellows.ui.shell.ViewHeight;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/** A view of the session of the task editor that was used last. It does no work while it is out of sight. */
abstract class SessionView extends ViewPart implements IPartListener2 {
    private static final double SHARE_OF_HEIGHT = 0.47;

    private record Pages(Composite control, StackLayout stack, Control idle, Composite content) {}

    private final ViewHeight height = new ViewHeight(this, SHARE_OF_HEIGHT);
    private final Runnable listener = this::refreshSoon;
    private @Nullable Pages pages;
    private Optional<Session> session = Optional.empty();
    private boolean refreshPending;

    protected abstract void createContent(Composite content);

    protected abstract void show(Session shown);

    /** Acts on the session, if there is one. */
    protected void with(Consumer<Session> action) {
        session.ifPresent(action);
    }

    private Pages pages() {
        return Objects.requireNonNull(pages);
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        StackLayout stack = new StackLayout();
        parent.setLayout(stack);
        Composite idle = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(idle);
        new Label(idle, SWT.NONE).setText("Open a .tasks file, or a prefab or layer with the Task Editor.");
        pages = new Pages(parent, stack, idle, new Composite(parent, SWT.NONE));
        createContent(pages().content());
        getSite().getPage().addPartListener(this);
        followActiveEditor();
    }

    @Override
    public void partActivated(@Nullable IWorkbenchPartReference reference) {
        followActiveEditor();
    }

    @Override
    public void partVisible(@Nullable IWorkbenchPartReference reference) {
        followActiveEditor();
    }

    @Override
    @NonNullByDefault({})
    public void partHidden(IWorkbenchPartReference reference) {
        if (reference.getPart(false) == this) {
            height.giveBack();
        }
    }

    @Override
    @NonNullByDefault({})
    public void partClosed(IWorkbenchPartReference reference) {
        if (session.filter(known -> known.editor() == reference.getPart(false)).isPresent()) {
            follow(Optional.empty());
        }
    }

    private void followActiveEditor() {
        follow(
                getSite().getPage().getActiveEditor() instanceof TaskEditor editor
                        ? Optional.of(editor.session())
                        : session);
    }

    private void follow(Optional<Session> next) {
        with(old -> old.listeners().remove(listener));
        session = next;
        with(shown -> shown.listeners().add(listener));
        refreshSoon();
    }

    private void refreshSoon() {
        if (!refreshPending) {
            refreshPending = true;
            UiThread.later(pages().control(), this::refresh);
        }
    }

    private void refresh() {
        refreshPending = false;
        Control top = session.isPresent() ? pages().content() : pages().idle();
        if (pages().stack().topControl != top) {
            pages().stack().topControl = top;
            pages().control().layout();
        }
        boolean visible = getSite().getPage().isPartVisible(this);
        if (visible) {
            with(this::show);
        }
        if (visible && getSite().getPage().getActiveEditor() instanceof TaskEditor) {
            height.take();
        } else {
            height.giveBack();
        }
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(this);
        with(old -> old.listeners().remove(listener));
        super.dispose();
    }
}
