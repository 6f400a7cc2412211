package dev.bellows.ui.mods;

import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.ui.library.GameFolders;
import dev.bellows.ui.library.LibraryStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;

/**
 * A file as editors see it: one of an open mod, one of its game or dependencies, or one that belongs to nothing open.
 *
 * @param location as in diagnostics; it may lie inside an archive
 */
public record ModFile(Optional<OpenMod> mod, Path location) {
    public static ModFile of(IResource resource) {
        return new ModFile(OpenMod.of(resource.getProject()), ModProjects.pathOf(resource));
    }

    public static Optional<ModFile> of(IEditorInput input) {
        if (input instanceof IFileEditorInput file) {
            return Optional.of(of(file.getFile()));
        }
        if (!(input instanceof IURIEditorInput address)) {
            return Optional.empty();
        }
        try {
            IFileStore store = EFS.getStore(address.getURI());
            return store instanceof LibraryStore library
                    ? Optional.of(of(library))
                    : Optional.ofNullable(store.toLocalFile(EFS.NONE, null))
                            .map(file -> new ModFile(Optional.empty(), file.toPath()));
        } catch (CoreException unknownFileSystem) {
            return Optional.empty();
        }
    }

    private static ModFile of(LibraryStore library) {
        return new ModFile(OpenMod.of(library.project()), library.location());
    }

    /** The file that a document of an editor shows. */
    public static Optional<ModFile> of(IDocument document) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        return buffer == null ? Optional.empty() : of(buffer);
    }

    public static Optional<ModFile> of(IFileBuffer buffer) {
        IFileStore store = buffer.getFileStore();
        if (store instanceof LibraryStore library) {
            return Optional.of(of(library));
        }
        IPath path = buffer.getLocation();
        if (path != null && ResourcesPlugin.getWorkspace().getRoot().findMember(path) instanceof IFile file) {
            return Optional.of(of(file));
        }
        return path == null ? Optional.empty() : Optional.of(new ModFile(Optional.empty(), path.toPath()));
    }

    /** The project that the file is read in. It may have to be opened first, so this is not for the UI thread. */
    public Project project() throws ProjectException {
        return mod.isPresent() ? mod.get().check().project() : GameFolders.open(location);
    }

    /** Another file, seen from the same mod. */
    public ModFile sibling(Path other) {
        return new ModFile(mod, other);
    }

    /** The file in the workspace; empty for one of a library. */
    public Optional<IFile> resource() {
        return mod.map(OpenMod::resource)
                .flatMap(project -> ModProjects.find(project, location))
                .or(() -> ModProjects.holding(location).flatMap(project -> ModProjects.find(project, location)))
                .filter(IFile.class::isInstance)
                .map(IFile.class::cast);
    }

    /** Tells the workspace, in the background, that this file or folder was written behind its back. */
    public void refresh() {
        ModProjects.holding(location).ifPresent(project -> {
            Path known = location;
            while (ModProjects.find(project, known).isEmpty()) {
                known = known.getParent();
            }
            IResource resource = ModProjects.find(project, known).orElse(project);
            ICoreRunnable refresh = monitor -> resource.refreshLocal(IResource.DEPTH_INFINITE, monitor);
            Job.createSystem("Refreshing " + resource.getName(), refresh).schedule();
        });
    }

    /** Opens the file in its editor, or tells the user why not. It is read-only if it belongs to a library. */
    public Optional<IEditorPart> show(IWorkbenchPage page) {
        try {
            return Optional.ofNullable(open(page));
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            return Optional.empty();
        }
    }

    private IEditorPart open(IWorkbenchPage page) throws PartInitException {
        Optional<IFile> file = resource();
        if (file.isPresent()) {
            return IDE.openEditor(page, file.get());
        }
        if (mod.isPresent()) {
            return IDE.openInternalEditorOnFileStore(
                    page, new LibraryStore(mod.get().resource(), location));
        }
        if (!Files.exists(location)) {
            throw new PartInitException(location + " lies in an archive. Open its mod's folder to see it.");
        }
        return IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().fromLocalFile(location.toFile()));
    }
}
