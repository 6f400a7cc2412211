package dev.bellows.ui.library;

import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Installations;
import dev.bellows.resource.steam.Computer;
import dev.bellows.ui.check.SavedCheck;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.PathEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PreferencesUtil;

/** The preferences that say where games and dependencies lie, for all mods. */
public final class GameDataPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public GameDataPage() {
        super(GRID);
        setPreferenceStore(GameFolders.preferences());
        setDescription("Mods are checked against their game and play its sounds. Name an installed game, or its"
                + " extracted data or scripts. Bellows only reads these folders. For a mod that is made for another"
                + " version, choose Game Data in its context menu.");
    }

    public static void open(Shell parent) {
        PreferencesUtil.createPreferenceDialogOn(parent, "dev.bellows.ui.gameData", null, null)
                .open();
    }

    static PathEditor dependencyField(Composite parent) {
        return new PathEditor(
                GameFolders.DEPENDENCIES,
                "Folders that hold other mods, as source or packed:",
                "Choose a mod, or a folder of mods",
                parent);
    }

    @Override
    public void init(@Nullable IWorkbench workbench) {}

    @Override
    protected void createFieldEditors() {
        for (Dialect dialect : Dialect.values()) {
            String installed = Installations.games(dialect, Computer.current()).stream()
                    .map(Path::toString)
                    .findFirst()
                    .orElse("Not in Steam's libraries");
            addField(new GameFolderField(
                    GameFolders.keyOf(dialect), Optional.of(dialect), installed, getFieldEditorParent()));
        }
        addField(dependencyField(getFieldEditorParent()));
    }

    @Override
    public boolean performOk() {
        boolean stored = super.performOk();
        SavedCheck.checkEveryProject();
        return stored;
    }
}
