package dev.bellows.script.ui.change;

import dev.bellows.core.io.Progress;
import dev.bellows.script.ide.change.RefusedException;
import dev.bellows.script.ide.change.Rename;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ui.CaretCommand;
import dev.bellows.script.ui.Editors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the new name of the symbol at the caret. */
public final class RenameCommand extends CaretCommand {
    @Override
    protected Runnable prepare(Caret caret, OpenFile file, Progress progress) {
        Shell shell = caret.editor().getSite().getShell();
        try {
            Rename rename = Rename.at(file, caret.offset());
            return () -> open(
                    shell,
                    new RenameRefactoring(caret.file(), rename),
                    rename.target().name());
        } catch (RefusedException refused) {
            return () -> MessageDialog.openInformation(shell, "Rename", refused.getMessage());
        }
    }

    private static void open(Shell shell, RenameRefactoring refactoring, String name) {
        RefactoringWizard wizard =
                new RefactoringWizard(
                        refactoring,
                        RefactoringWizard.DIALOG_BASED_USER_INTERFACE | RefactoringWizard.PREVIEW_EXPAND_FIRST_NODE) {
                    @Override
                    protected void addUserInputPages() {
                        addPage(new NamePage(refactoring, name));
                    }
                };
        wizard.setDefaultPageTitle(refactoring.getName());
        try {
            new RefactoringWizardOpenOperation(wizard).run(shell, "Rename");
        } catch (InterruptedException cancelled) {
            Editors.complain("The rename was cancelled.");
        }
    }

    @NonNullByDefault({})
    private static final class NamePage extends UserInputWizardPage {
        private final RenameRefactoring refactoring;
        private final String old;

        NamePage(RenameRefactoring refactoring, String old) {
            super("name");
            this.refactoring = refactoring;
            this.old = old;
        }

        @Override
        public void createControl(Composite parent) {
            Composite body = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
            new Label(body, SWT.NONE).setText("New &name:");
            Text name = new Text(body, SWT.BORDER);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(380, SWT.DEFAULT)
                    .applyTo(name);
            name.setText(old);
            name.selectAll();
            name.addListener(
                    SWT.Modify,
                    _ -> setPageComplete(refactoring
                            .choose(name.getText().strip())
                            .map(RefactoringStatus::createFatalErrorStatus)
                            .orElseGet(RefactoringStatus::new)));
            setPageComplete(false);
            setControl(body);
            name.setFocus();
        }
    }
}
