package dev.bellows.ui.library;

import dev.bellows.core.io.FileFailure;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.mods.OpenMod;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.channels.Channels;
import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileInfo;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.filesystem.provider.FileInfo;
import org.eclipse.core.filesystem.provider.FileStore;
import org.eclipse.core.filesystem.provider.FileSystem;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A read-only file of a project's game or dependencies, which an editor can open straight from its archive. */
public final class LibraryStore extends FileStore {
    private static final String SCHEME = "bellows-library";

    private final IProject project;
    private final Path location;

    /** Finds such a file again by its address, whose query is the name of the project. */
    public static final class Libraries extends FileSystem {
        @Override
        @NonNullByDefault({})
        public IFileStore getStore(URI uri) {
            return new LibraryStore(
                    ResourcesPlugin.getWorkspace().getRoot().getProject(uri.getQuery()),
                    new File(uri.getPath()).toPath());
        }
    }

    public LibraryStore(IProject project, Path location) {
        this.project = project;
        this.location = location;
    }

    public IProject project() {
        return project;
    }

    public Path location() {
        return location;
    }

    private ResourceFile file() throws IOException {
        return new ModFile(OpenMod.of(project), location).project().file(location);
    }

    @Override
    public String[] childNames(int options, @Nullable IProgressMonitor monitor) {
        return new String[0];
    }

    @Override
    public IFileInfo fetchInfo(int options, @Nullable IProgressMonitor monitor) {
        FileInfo info = new FileInfo(getName());
        info.setAttribute(EFS.ATTRIBUTE_READ_ONLY, true);
        try {
            ResourceFile file = file();
            info.setLength(file.size());
            info.setLastModified(file.modified() / 1_000_000);
            info.setExists(true);
        } catch (IOException gone) {
            info.setError(IFileInfo.IO_ERROR);
        }
        return info;
    }

    @Override
    @NonNullByDefault({})
    public IFileStore getChild(String name) {
        return new LibraryStore(project, location.resolve(name));
    }

    @Override
    public String getName() {
        return location.getFileName().toString();
    }

    @Override
    public @Nullable IFileStore getParent() {
        return null;
    }

    @Override
    public InputStream openInputStream(int options, @Nullable IProgressMonitor monitor) throws CoreException {
        try {
            return Channels.newInputStream(file().open());
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot read " + location + ": " + FileFailure.describe(e), e));
        }
    }

    @Override
    public URI toURI() {
        try {
            return new URI(SCHEME, null, location.toFile().toURI().getPath(), project.getName(), null);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(location.toString(), e);
        }
    }

    @Override
    public String toString() {
        return location.toString();
    }
}
