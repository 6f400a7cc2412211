package dev.bellows.tasks.ui.editor;

import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.NewFilePage;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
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
        String description = "A plan holds a mission's tasks, the players to try them with, and scenarios.";
        addPage(new NewFilePage("Task Plan", description, PlanDocument.EXTENSION, getSelection()) {
            @Override
            protected InputStream getInitialContents() {
                return new ByteArrayInputStream(START.getBytes(StandardCharsets.UTF_8));
            }
        });
    }

    @Override
    public boolean performFinish() {
        IFile file = ((WizardNewFileCreationPage) getStartingPage()).createNewFile();
        if (file == null || !file.exists()) {
            return false;
        }
        ModFile.of(file).show(getWorkbench().getActiveWorkbenchWindow().getActivePage());
        return true;
    }
}
