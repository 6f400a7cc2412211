package dev.bellows.script.ui.change;

import dev.bellows.script.ide.change.Change.FileChange;
import dev.bellows.script.ide.change.RefusedException;
import dev.bellows.script.ide.change.Rename;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.JobProgress;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;

/** A rename as the platform's refactoring, which brings the preview and one step of undo for all files. */
@NonNullByDefault({})
final class RenameRefactoring extends Refactoring {
    private final ModFile from;
    private final Rename rename;
    private String name;
    private CompositeChange change;

    RenameRefactoring(ModFile from, Rename rename) {
        this.from = from;
        this.rename = rename;
    }

    /** Takes a new name, and says what is wrong with it. */
    Optional<String> choose(String chosen) {
        name = chosen;
        return rename.objection(chosen);
    }

    @Override
    public String getName() {
        return "Rename '" + rename.target().name() + "'";
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
        try {
            var renamed = rename.to(name, new JobProgress(monitor));
            change = new CompositeChange(renamed.label());
            RefactoringStatus status = new RefactoringStatus();
            renamed.warnings().forEach(status::addWarning);
            for (FileChange changed : renamed.files()) {
                status.merge(add(changed));
            }
            return status;
        } catch (RefusedException refused) {
            return RefactoringStatus.createFatalErrorStatus(refused.getMessage());
        } catch (CancellationException cancelled) {
            throw new OperationCanceledException();
        }
    }

    private RefactoringStatus add(FileChange changed) throws CoreException {
        Optional<IFile> file = from.sibling(changed.location()).resource();
        if (file.isEmpty() || file.get().isReadOnly()) {
            return RefactoringStatus.createFatalErrorStatus(
                    changed.location() + (file.isEmpty() ? " lies in no open mod." : " is read-only."));
        }
        TextFileChange edits = new TextFileChange(file.get().getName(), file.get());
        if (!edits.getCurrentContent(new NullProgressMonitor()).equals(changed.before())) {
            return RefactoringStatus.createFatalErrorStatus(changed.location() + " has just changed. Try again.");
        }
        edits.setEdit(new MultiTextEdit());
        edits.setTextType(file.get().getFileExtension());
        changed.edits()
                .forEach(edit -> edits.addEdit(new ReplaceEdit(edit.offset(), edit.length(), edit.replacement())));
        change.add(edits);
        return new RefactoringStatus();
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return change;
    }
}
