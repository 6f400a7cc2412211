package dev.bellows.script.ui.wizards;

import dev.bellows.core.io.FileFailure;
import dev.bellows.resource.project.Dialect;
import dev.bellows.script.ide.change.NewMod;
import dev.bellows.ui.mods.OpenPathJob;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** Makes a mod and opens it. The extension names the game after the class's name: {@code :DAYZ} or {@code :REFORGER}. */
@NonNullByDefault({})
public final class NewModWizard extends Wizard implements INewWizard, IExecutableExtension {
    private static final String LAST_FOLDER = "newModFolder";

    private Dialect dialect = Dialect.REFORGER;
    private Text name;
    private Text tag;
    private Text parent;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        dialect = Dialect.valueOf(String.valueOf(data));
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New " + dialect.gameName() + " Mod");
        addPage(new FormPage(dialect.gameName() + " Mod", "Makes a folder with a project file and a first script.") {
            @Override
            protected void createRows() {
                name = box("&Name:", "", "MyMod");
                tag = box("&Tag:", "MOD", "Starts the names of your classes and files");
                parent = folderBox("&In folder:", Path.of(memory().get(LAST_FOLDER, System.getProperty("user.home"))));
                name.setFocus();
            }

            @Override
            protected Optional<String> objection() {
                return Path.of(parent.getText()).isAbsolute()
                        ? mod().objection(folder())
                        : Optional.of("Give the whole path of a folder.");
            }
        });
    }

    private static IEclipsePreferences memory() {
        return InstanceScope.INSTANCE.getNode("dev.bellows.script.ui");
    }

    private NewMod mod() {
        return new NewMod(dialect, name.getText().strip(), tag.getText().strip());
    }

    private Path folder() {
        return Path.of(parent.getText(), name.getText().strip());
    }

    @Override
    public boolean performFinish() {
        try {
            new OpenPathJob(mod().create(folder())).schedule();
            memory().put(LAST_FOLDER, parent.getText());
            return true;
        } catch (IOException failure) {
            ((WizardPage) getStartingPage())
                    .setErrorMessage("Cannot make " + folder() + ": " + FileFailure.describe(failure));
            return false;
        }
    }
}
