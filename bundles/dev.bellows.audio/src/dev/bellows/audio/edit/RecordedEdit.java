package dev.bellows.audio.edit;

import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.change.ChangeDescription;

/** A change that has been made to the model already, as a command that can undo and redo it. */
final class RecordedEdit extends AbstractCommand {
    private final ChangeDescription change;

    RecordedEdit(String label, ChangeDescription change) {
        super(label);
        this.change = change;
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        // The change was made while it was recorded.
    }

    @Override
    public void undo() {
        change.applyAndReverse();
    }

    @Override
    public void redo() {
        change.applyAndReverse();
    }
}
