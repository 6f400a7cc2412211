package dev.bellows.tasks.ui.editor;

import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.ui.mods.ModFile;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes a plan with a small cast and one task. */
public final class NewPlanWizard extends BasicNewResourceWizard {
    private static final String START = """
            task-plan 1

            faction US
            faction USSR
            group 1 Alpha faction US
            player 1 Leader group Alpha
            player 2 Rifleman group Alpha
            player 3 Opponent faction USSR

            extended task mission {
            \tname "The mission"
            \townership FACTION
            \tvisibility FACTION
            \tfactions US
            }
            """;

    @Override
    public void addPages() {
        setWindowTitle("New Task Plan");
        WizardNewFileCreationPage place = new WizardNewFileCreationPage("place", getSelection()) {
            @Override
            protected InputStream getInitialContents() {
                return new ByteArrayInputStream(START.getBytes(StandardCharsets.UTF_8));
            }

            @Override
            protected void createAdvancedControls(@Nullable Composite parent) {
                // A plan lies in its mod, so no link is offered.
            }

            @Override
            protected void createLinkTarget() {
                // There is none to read.
            }

            @Override
            protected IStatus validateLinkedResource() {
                return Status.OK_STATUS;
            }
        };
        place.setTitle("Task Plan");
        place.setDescription("A plan holds a mission's tasks, the players to try them with, and scenarios.");
        place.setFileExtension(PlanDocument.EXTENSION);
        addPage(place);
    }

    @Override
    public boolean performFinish() {
        IFile file = ((WizardNewFileCreationPage) getStartingPage()).createNewFile();
        if (file != null) {
            ModFile.of(file).show(getWorkbench().getActiveWorkbenchWindow().getActivePage());
        }
        return file != null;
    }
}
