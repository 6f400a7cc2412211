package dev.bellows.ui.files;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.filesystem.provider.FileSystem;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The local file system under another scheme, so that projects placed in it use {@link ModFileStore}. */
public final class ModFileSystem extends FileSystem {
    private static final String SCHEME = "bellows-mod";

    /** The location to give a project that shows this folder. */
    public static URI locationOf(Path path) {
        String whole = path.toAbsolutePath().normalize().toFile().toURI().getPath();
        boolean hasSlashToSpare = whole.endsWith("/") && path.getParent() != null;
        try {
            return new URI(SCHEME, null, hasSlashToSpare ? whole.substring(0, whole.length() - 1) : whole, null);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(path.toString(), e);
        }
    }

    @Override
    @NonNullByDefault({})
    public IFileStore getStore(URI uri) {
        return new ModFileStore(new File(uri.getPath()).toPath());
    }

    @Override
    public int attributes() {
        return EFS.getLocalFileSystem().attributes();
    }

    @Override
    public boolean canDelete() {
        return true;
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public boolean isCaseSensitive() {
        return EFS.getLocalFileSystem().isCaseSensitive();
    }
}
