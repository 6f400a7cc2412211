package dev.bellows.resource.files;

import dev.bellows.core.io.FileFailure;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/** A folder on disk. */
record DiskFolder(Path folder) implements FolderSource {
    @Override
    public void list(Children children) {
        List<Path> paths = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(paths::add);
        } catch (NoSuchFileException deleted) {
            return;
        } catch (IOException failure) {
            children.failed(folder, FileFailure.describe(failure));
        } catch (DirectoryIteratorException failure) {
            children.failed(folder, FileFailure.describe(failure.getCause()));
        }
        paths.sort(null);
        for (Path path : paths) {
            add(path, children);
        }
    }

    private void add(Path path, Children children) {
        String name = path.getFileName().toString();
        try {
            BasicFileAttributes attributes =
                    Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            // A Windows junction is "other".
            if (attributes.isSymbolicLink() || attributes.isOther()) {
                attributes = Files.readAttributes(path, BasicFileAttributes.class);
                if (attributes.isDirectory() && leadsBack(path.toRealPath())) {
                    return;
                }
            }
            if (!attributes.isDirectory()) {
                children.file(name, DiskFile.of(path, attributes));
            } else if (!name.startsWith(".") && !name.equals("node_modules")) {
                children.folder(name, new DiskFolder(path));
            }
        } catch (IOException inaccessible) {
            children.file(name, new DiskFile(path, 0, 0));
        }
    }

    private boolean leadsBack(Path target) throws IOException {
        for (Path above = folder; above != null; above = above.getParent()) {
            if (above.toRealPath().startsWith(target)) {
                return true;
            }
        }
        return false;
    }
}
