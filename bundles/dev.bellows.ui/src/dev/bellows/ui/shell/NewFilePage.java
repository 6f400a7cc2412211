package dev.bellows.ui.shell;

import dev.bellows.core.io.FileFailure;
import dev.bellows.ui.mods.ModProjects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** Asks for the folder and the name of a new file. The game cannot follow Eclipse's links, so none is offered. */
@NonNullByDefault({})
public class NewFilePage extends WizardNewFileCreationPage {
    public NewFilePage(String title, String description, String extension, IStructuredSelection selection) {
        super(title, selection);
        setTitle(title);
        setDescription(description);
        setFileExtension(extension);
    }

    @Override
    protected boolean validatePage() {
        if (!super.validatePage()) {
            return false;
        }
        IFile file = createFileHandle(getContainerFullPath().append(getFileName()));
        Optional<String> obstacle = FileFailure.foreseenFor(ModProjects.pathOf(file));
        obstacle.ifPresent(this::setErrorMessage);
        return obstacle.isEmpty();
    }

    @Override
    protected void createAdvancedControls(Composite parent) {}

    @Override
    protected void createLinkTarget() {}

    @Override
    protected IStatus validateLinkedResource() {
        return Status.OK_STATUS;
    }
}
