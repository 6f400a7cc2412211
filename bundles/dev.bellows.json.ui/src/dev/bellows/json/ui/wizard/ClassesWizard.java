package dev.bellows.json.ui.wizard;

import dev.bellows.json.check.Binding;
import dev.bellows.json.ui.editor.JsonFile;
import dev.bellows.script.ui.Editors;
import dev.bellows.ui.mods.ModFile;
import java.nio.file.Files;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Makes a script with the classes for a JSON sample, and binds the sample to them. */
@NonNullByDefault({})
public final class ClassesWizard extends Wizard implements INewWizard {
    private ClassesPage page;

    /** Opens it on the file in the active editor. */
    public static void open(Shell parent) {
        ClassesWizard wizard = new ClassesWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        new WizardDialog(parent, wizard).open();
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Classes from JSON");
        Optional<ModFile> sample = Adapters.adapt(selection.getFirstElement(), IResource.class) instanceof IFile file
                        && "json".equalsIgnoreCase(file.getFileExtension())
                ? Optional.of(ModFile.of(file))
                : JsonFile.editorOf(Editors.page().getActiveEditor())
                        .flatMap(editor -> ModFile.of(Editors.documentOf(editor)));
        page = new ClassesPage(sample.map(known -> known.location().toString()).orElse(""));
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Draft draft = page.result();
        JsonFile sample = draft.sample().orElseThrow();
        Editors.create(sample.from(), draft.location(), draft.script());
        if (page.binds() && Files.exists(draft.location())) {
            sample.bind(new Binding(draft.request().name(), Optional.empty()));
        }
        return true;
    }
}
