package dev.bellows.tasks.ui.simulator;

import dev.bellows.tasks.simulator.Standing;
import dev.bellows.ui.shell.Texts;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The Task Access view: who sees and who can take each task at this point of the simulation, and why. */
public final class AccessView extends SessionView {
    public static final String ID = "dev.bellows.tasks.ui.access";

    private record Parts(AccessMatrix matrix, Label reason) {}

    private @Nullable Parts parts;

    @Override
    protected void createContent(Composite content) {
        GridLayoutFactory.swtDefaults().margins(4, 2).spacing(4, 3).applyTo(content);
        AccessMatrix matrix = new AccessMatrix(content, this::with);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(matrix);
        new TaskMenu(this::with).attachTo(matrix);
        Label reason = new Label(content, SWT.WRAP);
        GridDataFactory.fillDefaults().hint(100, 36).applyTo(reason);
        parts = new Parts(matrix, reason);
    }

    @Override
    protected void show(Session session) {
        Parts shown = Objects.requireNonNull(parts);
        shown.matrix().show(session);
        shown.reason()
                .setText(Texts.literal(session.task()
                        .flatMap(task -> session.player()
                                .map(player -> new Standing(session.system(), player, task).explanation()))
                        .orElse("Select a cell to see why.")));
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(parts).matrix().setFocus();
    }
}
