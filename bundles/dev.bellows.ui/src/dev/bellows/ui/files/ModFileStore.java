package dev.bellows.ui.files;

import dev.bellows.core.io.SafeSave;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileInfo;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.filesystem.provider.FileStore;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A local file, with three differences. What Eclipse writes into a project is kept in the workspace instead, so that a
 * mod gains no files and may be read-only. A file is replaced in one step. Version control folders are not listed.
 */
final class ModFileStore extends FileStore {
    private static final Set<String> KEPT_ASIDE = Set.of(".project", ".settings");
    private static final Set<String> UNLISTED = Set.of(".git", ".svn", ".hg");

    private final Path path;

    ModFileStore(Path path) {
        this.path = path;
    }

    /** Where the content really is. */
    private Path place() {
        for (Path part = path; part.getParent() != null; part = part.getParent()) {
            if (KEPT_ASIDE.contains(part.getFileName().toString())) {
                return asideOf(part.getParent()).resolve(part.getParent().relativize(path));
            }
        }
        return path;
    }

    private static Path asideOf(Path folder) {
        UUID key = UUID.nameUUIDFromBytes(folder.toString().getBytes(StandardCharsets.UTF_8));
        return Platform.getStateLocation(Platform.getBundle("dev.bellows.ui"))
                .toPath()
                .resolve("projects", key.toString());
    }

    private static IFileStore local(Path file) {
        return EFS.getLocalFileSystem().fromLocalFile(file.toFile());
    }

    @Override
    public String[] childNames(int options, @Nullable IProgressMonitor monitor) throws CoreException {
        Stream<String> own = Arrays.stream(local(place()).childNames(options, monitor))
                .filter(name -> !KEPT_ASIDE.contains(name) && !UNLISTED.contains(name));
        Stream<String> aside = Arrays.stream(local(asideOf(path)).childNames(options, monitor));
        return Stream.concat(own, aside).toArray(String[]::new);
    }

    @Override
    public IFileInfo fetchInfo(int options, @Nullable IProgressMonitor monitor) throws CoreException {
        return local(place()).fetchInfo(options, monitor);
    }

    @Override
    @NonNullByDefault({})
    public void putInfo(IFileInfo info, int options, IProgressMonitor monitor) throws CoreException {
        local(place()).putInfo(info, options, monitor);
    }

    @Override
    @NonNullByDefault({})
    public IFileStore getChild(String name) {
        return new ModFileStore(path.resolve(name));
    }

    @Override
    public String getName() {
        return path.getFileName() == null ? "" : path.getFileName().toString();
    }

    @Override
    public @Nullable IFileStore getParent() {
        return path.getParent() == null ? null : new ModFileStore(path.getParent());
    }

    @Override
    public InputStream openInputStream(int options, @Nullable IProgressMonitor monitor) throws CoreException {
        return local(place()).openInputStream(options, monitor);
    }

    @Override
    public OutputStream openOutputStream(int options, @Nullable IProgressMonitor monitor) throws CoreException {
        Path place = place();
        if (!place.equals(path)) {
            local(place.getParent()).mkdir(EFS.NONE, null);
        }
        if ((options & EFS.APPEND) != 0 || !Files.exists(place)) {
            return local(place).openOutputStream(options, monitor);
        }
        return new Replacement(place);
    }

    /** Collects new content, and replaces the file with it on closing. */
    private static final class Replacement extends ByteArrayOutputStream {
        private final Path file;
        private boolean closed;

        Replacement(Path file) {
            this.file = file;
        }

        @Override
        public void close() throws IOException {
            if (!closed) {
                closed = true;
                SafeSave.write(file, toByteArray());
            }
        }
    }

    @Override
    public IFileStore mkdir(int options, @Nullable IProgressMonitor monitor) throws CoreException {
        Path place = place();
        local(place).mkdir(place.equals(path) ? options : EFS.NONE, monitor);
        return this;
    }

    @Override
    public void delete(int options, @Nullable IProgressMonitor monitor) throws CoreException {
        local(place()).delete(options, monitor);
        local(asideOf(path)).delete(options, null);
    }

    /** The inherited way copies what is listed and deletes the rest, which would lose the unlisted folders. */
    @Override
    @NonNullByDefault({})
    public void move(IFileStore destination, int options, IProgressMonitor monitor) throws CoreException {
        local(place())
                .move(destination instanceof ModFileStore mod ? local(mod.place()) : destination, options, monitor);
    }

    @Override
    public File toLocalFile(int options, @Nullable IProgressMonitor monitor) {
        return place().toFile();
    }

    @Override
    public URI toURI() {
        return ModFileSystem.locationOf(path);
    }

    /** The platform's messages name a file by this. */
    @Override
    public String toString() {
        return path.toString();
    }
}
