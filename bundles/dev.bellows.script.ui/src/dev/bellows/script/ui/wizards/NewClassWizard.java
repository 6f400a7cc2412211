package dev.bellows.script.ui.wizards;

import dev.bellows.core.io.FileFailure;
import dev.bellows.script.ide.change.NewScript;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ui.Editors;
import dev.bellows.script.ui.OpenFiles;
import dev.bellows.script.ui.navigation.SymbolDialog;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.mods.ModProjects;
import dev.bellows.ui.mods.OpenMod;
import dev.bellows.ui.shell.UiThread;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** Makes a script with a new class, or with a layer on a class. */
@NonNullByDefault({})
public final class NewClassWizard extends Wizard implements INewWizard {
    private Text folder;
    private Text name;
    private Text base;
    private Button modded;
    private FormPage page;
    private final Job reader = Job.createSystem("Reading scripts", (ICoreRunnable) _ -> read());
    private volatile ModFile unread;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Script Class");
        page = new FormPage("Script Class", "Makes a script in one of a mod's script folders.") {
            @Override
            protected void createRows() {
                folder = folderBox("&Folder:", startingFolder(selection));
                name = box("&Name:", "", "TAG_MyClass");
                base = browsedBox(
                        "&Base class:",
                        "",
                        present -> new SymbolDialog(getShell(), false, present)
                                .choose()
                                .map(found -> found.listed().name())
                                .orElse(present));
                modded = checkBox("&Mod the existing class of this name");
                name.setFocus();
            }

            @Override
            protected Optional<String> objection() {
                base.setEnabled(!modded.getSelection());
                return NewClassWizard.this.objection();
            }
        };
        addPage(page);
    }

    /** The selected folder if it lies among scripts, or else the mod's folder for the game's own module. */
    private static Path startingFolder(IStructuredSelection selection) {
        IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
        IEditorPart editor = Editors.page().getActiveEditor();
        Optional<IResource> resource = Stream.concat(
                        Stream.of(
                                selected,
                                Adapters.adapt(editor == null ? null : editor.getEditorInput(), IResource.class)),
                        Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects()))
                .filter(candidate -> candidate != null && candidate.isAccessible())
                .findFirst();
        return resource.map(known -> {
                    Path chosen = ModProjects.pathOf(known instanceof IFile ? known.getParent() : known);
                    return ModFile.of(known)
                            .mod()
                            .flatMap(OpenMod::projectIfRead)
                            .map(project -> NewScript.folderNear(project, chosen))
                            .orElse(chosen);
                })
                .orElse(Path.of(""));
    }

    private Path location() {
        return Path.of(folder.getText(), name.getText().strip() + ".c").normalize();
    }

    private Optional<ModFile> file() {
        return ModProjects.holding(location())
                .map(project -> ModFile.of(project).sibling(location()));
    }

    private Optional<String> objection() {
        Optional<ModFile> file = file();
        if (file.isEmpty()) {
            return Optional.of("Choose a folder of an open mod.");
        }
        Optional<OpenFile> ready =
                OpenFiles.ifReady(file.get()).filter(open -> open.workspace().isReady());
        if (ready.isEmpty()) {
            unread = file.get();
            reader.schedule();
            return Optional.of("The mod is still being read.");
        }
        return NewScript.objection(
                        ready.get().snapshot().program(),
                        name.getText().strip(),
                        base.getText().strip(),
                        modded.getSelection())
                .or(() -> Files.exists(location())
                        ? Optional.of(location().getFileName() + " exists already.")
                        : FileFailure.foreseenFor(location()));
    }

    private void read() {
        OpenFiles.ifReadable(unread).map(OpenFile::snapshot).ifPresent(_ -> UiThread.later(name, page::validate));
    }

    @Override
    public boolean performFinish() {
        Optional<OpenFile> ready = file().flatMap(OpenFiles::ifReady);
        ready.ifPresent(open -> Editors.create(
                file().orElseThrow(),
                location(),
                NewScript.text(
                        open.snapshot().program(),
                        name.getText().strip(),
                        base.getText().strip(),
                        modded.getSelection())));
        return ready.isPresent();
    }
}
