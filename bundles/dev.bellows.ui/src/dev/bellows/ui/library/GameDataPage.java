package dev.bellows.ui.library;

import dev.bellows.resource.project.Dialect;
import dev.bellows.ui.check.SavedCheck;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.preference.DirectoryFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.PathEditor;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PreferencesUtil;

/** The preferences that say where games and dependencies lie. */
public final class GameDataPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public GameDataPage() {
        super(GRID);
        setPreferenceStore(GameFolders.preferences());
        setDescription("Mods are checked against their game and play its sounds. Games that Steam installed are found"
                + " by themselves; name a folder here for another installation or for extracted data or scripts."
                + " Bellows only reads these folders.");
    }

    public static void open(Shell parent) {
        PreferencesUtil.createPreferenceDialogOn(parent, "dev.bellows.ui.gameData", null, null)
                .open();
    }

    @Override
    public void init(@Nullable IWorkbench workbench) {}

    @Override
    protected void createFieldEditors() {
        for (Dialect dialect : Dialect.values()) {
            addField(new DirectoryFieldEditor(
                    GameFolders.keyOf(dialect), dialect.gameName() + ":", getFieldEditorParent()));
        }
        addField(new PathEditor(
                GameFolders.DEPENDENCIES,
                "Folders that hold other mods, as source or packed:",
                "Choose a mod, or a folder of mods",
                getFieldEditorParent()));
    }

    @Override
    public boolean performOk() {
        boolean stored = super.performOk();
        SavedCheck.checkEveryProject();
        return stored;
    }
}
