package dev.bellows.ui.mods;

import dev.bellows.core.io.FileFailure;
import dev.bellows.resource.project.Project;
import dev.bellows.ui.shell.UiThread;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.navigator.CommonNavigator;
import org.eclipse.ui.statushandlers.StatusManager;

/** Opens a folder as a project, or a file in its editor together with the mod that it belongs to. */
public final class OpenPathJob extends WorkspaceJob {
    private final Path wanted;

    public OpenPathJob(Path wanted) {
        super("Opening " + wanted.getFileName());
        this.wanted = wanted;
        setRule(ResourcesPlugin.getWorkspace().getRoot());
    }

    @Override
    @NonNullByDefault({})
    public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
        Path path;
        try {
            path = wanted.toRealPath();
        } catch (IOException e) {
            return Status.error("Cannot open " + wanted + ": " + FileFailure.describe(e));
        }
        Path folder = ModProjects.holding(path)
                .map(ModProjects::pathOf)
                .orElseGet(() -> Files.isDirectory(path) ? path : Project.rootFor(path));
        IProject project = ModProjects.open(folder, monitor);
        IResource shown = ModProjects.find(project, path).orElse(project);
        UiThread.afterDialogs(() -> show(shown));
        return Status.OK_STATUS;
    }

    private static void show(IResource resource) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        IWorkbenchPage page =
                (window == null ? PlatformUI.getWorkbench().getWorkbenchWindows()[0] : window).getActivePage();
        try {
            if (page.showView(IPageLayout.ID_PROJECT_EXPLORER) instanceof CommonNavigator explorer) {
                // The tree hears of a new project only later.
                explorer.getCommonViewer().refresh(false);
                explorer.selectReveal(new StructuredSelection(resource));
                explorer.getCommonViewer().expandToLevel(resource, 1);
                Tree tree = explorer.getCommonViewer().getTree();
                if (resource instanceof IProject && tree.getSelectionCount() > 0) {
                    tree.setTopItem(tree.getSelection()[0]);
                }
            }
            if (resource instanceof IFile file) {
                ModFile.of(file).show(page);
            }
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }
}
