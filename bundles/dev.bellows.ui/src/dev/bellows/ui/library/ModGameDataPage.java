package dev.bellows.ui.library;

import dev.bellows.resource.project.Project;
import dev.bellows.ui.check.SavedCheck;
import dev.bellows.ui.mods.OpenMod;
import dev.bellows.ui.shell.UiThread;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPropertyPage;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.handlers.HandlerUtil;

/** The page among a project's properties that gives it a game and dependencies of its own. */
@NonNullByDefault({})
public final class ModGameDataPage extends FieldEditorPreferencePage implements IWorkbenchPropertyPage {
    private IProject project;

    /** Opens the page for the mod of the selected file, or of the active editor. */
    public static final class Open extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Stream.of(
                            HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(),
                            HandlerUtil.getActiveEditorInput(event))
                    .map(chosen -> Adapters.adapt(chosen, IResource.class))
                    .filter(resource -> resource != null && resource.isAccessible())
                    .findFirst()
                    .ifPresentOrElse(
                            resource -> open(HandlerUtil.getActiveShell(event), resource.getProject()),
                            () -> GameDataPage.open(HandlerUtil.getActiveShell(event)));
            return null;
        }
    }

    public ModGameDataPage() {
        super(GRID);
        setDescription("A game named here is used for this mod alone, such as the version that it is made for."
                + " Nothing is written into the mod's folder.");
    }

    public static void open(Shell parent, IProject project) {
        PreferenceDialog dialog =
                PreferencesUtil.createPropertyDialogOn(parent, project, "dev.bellows.ui.modGameData", null, null);
        if (dialog.getSelectedPage() instanceof ModGameDataPage page) {
            UiThread.later(page.getControl(), page.getFieldEditorParent()::setFocus);
        }
        dialog.open();
    }

    @Override
    public IAdaptable getElement() {
        return project;
    }

    @Override
    public void setElement(IAdaptable element) {
        project = Adapters.adapt(element, IProject.class);
        setPreferenceStore(GameFolders.preferencesOf(project));
    }

    @Override
    protected void createFieldEditors() {
        Optional<Project> read = OpenMod.of(project).flatMap(OpenMod::projectIfRead);
        String otherwise = read.flatMap(Project::game)
                .filter(_ -> getPreferenceStore().isDefault(GameFolders.OWN_GAME))
                .map(game -> game.location().toString())
                .orElse("As for all mods");
        addField(new GameFolderField(
                GameFolders.OWN_GAME, read.map(Project::dialect), otherwise, getFieldEditorParent()));
        addField(GameDataPage.dependencyField(getFieldEditorParent()));
        Link all = new Link(getFieldEditorParent(), SWT.NONE);
        all.setText("<a>Game data for all mods</a>");
        all.addListener(SWT.Selection, _ -> GameDataPage.open(getShell()));
        GridDataFactory.swtDefaults().span(3, 1).applyTo(all);
    }

    @Override
    public boolean performOk() {
        boolean stored = super.performOk();
        SavedCheck.of(project).ifPresent(SavedCheck::checkAll);
        return stored;
    }
}
