package dev.bellows.script.ui;

import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.Workspace;
import dev.bellows.ui.library.LibraryStore;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.mods.OpenMod;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jface.text.IDocument;

/** Shows the workbench's projects and open documents to the headless side. */
public final class OpenFiles {
    private static final QualifiedName KEY = new QualifiedName("dev.bellows.script.ui", "workspace");

    private OpenFiles() {}

    /** May have to read the project and its game, so it is not for the UI thread. */
    public static OpenFile of(ModFile file) throws ProjectException {
        Workspace workspace = workspaceOf(file);
        if (file.mod().isPresent() && OpenFile.isScript(file.location())) {
            ReferenceIndexing.scheduleOnce(
                    holderOf(file), workspace, () -> known(file).equals(Optional.of(workspace)));
        }
        return new OpenFile(workspace, file.location(), texts(file));
    }

    /** The same, but empty when the project cannot be read; its check marks that. */
    public static Optional<OpenFile> ifReadable(ModFile file) {
        try {
            return Optional.of(of(file));
        } catch (ProjectException unreadable) {
            return Optional.empty();
        }
    }

    public static Optional<OpenFile> of(IDocument document) {
        return ModFile.of(document).flatMap(OpenFiles::ifReadable);
    }

    /** Empty while the project is still being read, so that the UI thread may ask. */
    public static Optional<OpenFile> ifReady(ModFile file) {
        return ifOpened(file)
                .map(workspace -> new OpenFile(workspace, file.location(), texts(file)))
                .filter(OpenFile::isReady);
    }

    public static Optional<OpenFile> ifReady(IDocument document) {
        return ModFile.of(document).flatMap(OpenFiles::ifReady);
    }

    /** Whether a file type has offered a fix for a rule in the file's project. The UI thread may ask. */
    public static boolean mayFix(ModFile file, String rule) {
        return ifOpened(file)
                .filter(workspace -> workspace.check().types().hasFixed(rule))
                .isPresent();
    }

    private static Optional<Workspace> ifOpened(ModFile file) {
        if (known(file).isEmpty() && file.mod().flatMap(OpenMod::projectIfRead).isPresent()) {
            ifReadable(file);
        }
        return known(file);
    }

    /** A file that is in no open mod has a project of its own, of which the latest is kept. */
    private static Optional<Workspace> known(ModFile file) {
        try {
            if (holderOf(file).getSessionProperty(KEY) instanceof Workspace workspace) {
                boolean current = file.mod().isPresent()
                        ? file.mod()
                                .get()
                                .projectIfRead()
                                .filter(project -> project == workspace.project())
                                .isPresent()
                        : workspace.project().paths().contains(file.location());
                return current ? Optional.of(workspace) : Optional.empty();
            }
            return Optional.empty();
        } catch (CoreException closed) {
            return Optional.empty();
        }
    }

    private static IResource holderOf(ModFile file) {
        return file.mod()
                .<IResource>map(OpenMod::resource)
                .orElse(ResourcesPlugin.getWorkspace().getRoot());
    }

    private static Workspace workspaceOf(ModFile file) throws ProjectException {
        Optional<Workspace> known = known(file);
        if (known.isPresent()) {
            return known.get();
        }
        return keep(
                file,
                new Workspace(file.mod().isPresent() ? file.mod().get().check() : new ProjectCheck(file.project())));
    }

    /** Returns the one that another thread kept first, if there is one. */
    private static synchronized Workspace keep(ModFile file, Workspace workspace) {
        Optional<Workspace> known = known(file);
        if (known.isPresent()) {
            return known.get();
        }
        try {
            holderOf(file).setSessionProperty(KEY, workspace);
        } catch (CoreException closed) {
            return workspace;
        }
        return workspace;
    }

    /** Open scripts count even when they are saved, since the check may not have read them yet. */
    private static Map<Path, String> texts(ModFile asked) {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        Map<Path, String> texts = new HashMap<>();
        for (IFileBuffer buffer : Stream.of(buffers.getFileBuffers(), buffers.getFileStoreFileBuffers())
                .flatMap(Arrays::stream)
                .toList()) {
            if (buffer instanceof ITextFileBuffer text && text.getDocument() != null) {
                ModFile.of(buffer)
                        .map(ModFile::location)
                        .filter(location -> location.equals(asked.location())
                                || buffer.isDirty()
                                || OpenFile.isScript(location) && !(buffer.getFileStore() instanceof LibraryStore))
                        .ifPresent(location ->
                                texts.put(location, text.getDocument().get()));
            }
        }
        return texts;
    }
}
