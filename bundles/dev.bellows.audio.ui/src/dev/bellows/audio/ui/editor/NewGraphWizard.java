package dev.bellows.audio.ui.editor;

import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.edit.NewFiles;
import dev.bellows.core.io.FileFailure;
import dev.bellows.core.text.EditRefusedException;
import dev.bellows.resource.project.Mod;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.mods.ModProjects;
import dev.bellows.ui.mods.OpenPathJob;
import dev.bellows.ui.shell.NewFilePage;
import dev.bellows.ui.shell.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** Makes an empty graph with its {@code .meta}. The extension's data names the {@link GraphKind}. */
public final class NewGraphWizard extends Wizard implements INewWizard, IExecutableExtension {
    private GraphKind kind = GraphKind.PROJECT;
    private @Nullable WizardNewFileCreationPage page;

    @Override
    @NonNullByDefault({})
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        kind = GraphKind.valueOf((String) data);
        setWindowTitle("New " + element.getAttribute("name"));
    }

    @Override
    @NonNullByDefault({})
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        NewFilePage place = new NewFilePage(
                getWindowTitle(),
                "The file gets a .meta with a new GUID, so that Workbench knows it.",
                kind.extension(),
                selection);
        page = place;
        addPage(place);
    }

    @Override
    public boolean performFinish() {
        WizardNewFileCreationPage place = Objects.requireNonNull(page);
        IPath folder = place.getContainerFullPath();
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(folder.segment(0));
        Path root = ModProjects.pathOf(project);
        Path file = root.resolve(folder.removeFirstSegments(1).makeRelative().toOSString(), place.getFileName());
        Job.create("Making " + file.getFileName(), _ -> {
                    try {
                        Files.createDirectories(file.getParent());
                        Path addon = ModFile.of(project)
                                .project()
                                .modOf(file)
                                .map(Mod::location)
                                .orElse(root);
                        NewFiles.createGraph(addon, file);
                        new OpenPathJob(file).schedule();
                        return Status.OK_STATUS;
                    } catch (IOException e) {
                        return Status.error("Cannot make " + file + ": " + FileFailure.describe(e));
                    } catch (EditRefusedException e) {
                        return Status.error(Texts.sentence(e.getMessage()));
                    }
                })
                .schedule();
        return true;
    }
}
