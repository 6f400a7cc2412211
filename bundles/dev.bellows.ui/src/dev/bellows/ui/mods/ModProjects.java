package dev.bellows.ui.mods;

import dev.bellows.ui.files.ModFileSystem;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Each opened folder is one project of the workspace. These go between the two. */
public final class ModProjects {
    private ModProjects() {}

    /** The project that shows a folder, which is made and opened when need be. The folder gains no file. */
    public static IProject open(Path folder, IProgressMonitor monitor) throws CoreException {
        SubMonitor progress = SubMonitor.convert(monitor, 10);
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IProject project = Arrays.stream(workspace.getRoot().getProjects())
                .filter(known -> folder.equals(pathOf(known)))
                .findFirst()
                .orElseGet(() -> unusedProject(folder));
        if (!project.exists()) {
            IProjectDescription description = workspace.newProjectDescription(project.getName());
            description.setLocationURI(ModFileSystem.locationOf(folder));
            project.create(description, progress.split(1));
        }
        project.open(progress.split(4));
        project.refreshLocal(IResource.DEPTH_INFINITE, progress.split(4));
        ModNature.addTo(project, progress.split(1));
        return project;
    }

    /** The innermost open project whose folder holds the path. */
    public static Optional<IProject> holding(Path path) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(project -> project.isOpen() && path.startsWith(pathOf(project)))
                .max(Comparator.comparingInt(project -> pathOf(project).getNameCount()));
    }

    /** The place of a resource on disk; the empty path when it has none. */
    public static Path pathOf(IResource resource) {
        IPath location = resource.getLocation();
        return location == null ? Path.of("") : location.toPath();
    }

    /** The resource of a project for a path on disk, if it lies in the project and the workspace knows it. */
    public static Optional<IResource> find(IProject project, Path path) {
        Path folder = pathOf(project);
        Path whole = path.toAbsolutePath().normalize();
        if (!whole.startsWith(folder)) {
            return Optional.empty();
        }
        return Optional.ofNullable(project.findMember(IPath.fromPath(folder.relativize(whole))));
    }

    private static IProject unusedProject(Path folder) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        String name =
                folder.getFileName() == null ? "mod" : folder.getFileName().toString();
        if (!workspace.validateName(name, IResource.PROJECT).isOK()) {
            name = "mod";
        }
        String unused = name;
        for (int number = 2; isTaken(unused); number++) {
            unused = name + " (" + number + ")";
        }
        return workspace.getRoot().getProject(unused);
    }

    /** Letter case does not tell names apart on Windows. */
    private static boolean isTaken(String name) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .anyMatch(project -> project.getName().equalsIgnoreCase(name));
    }
}
