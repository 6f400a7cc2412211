package dev.bellows.resource.files;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.io.UnreadableFileException.Reason;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A folder of a mod or a game. It is listed when first looked into and remembers what it saw; names that differ only
 * in case are one. Safe for any thread.
 */
public final class ResourceFolder {
    private final String path;
    private final List<FolderSource> sources = new ArrayList<>();
    private volatile @Nullable Listing listing;

    private ResourceFolder(String path) {
        this.path = path;
    }

    /** The root of a tree. */
    public static ResourceFolder of(FolderSource source) {
        ResourceFolder root = new ResourceFolder("");
        root.sources.add(source);
        return root;
    }

    public static ResourceFolder onDisk(Path folder) {
        return of(FolderSource.onDisk(folder));
    }

    /** Below the root of the tree, with {@code /} between the segments; empty for the root. */
    public String path() {
        return path;
    }

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The folders directly inside, by name. */
    public List<ResourceFolder> folders() {
        return List.copyOf(listing().folders.values());
    }

    /** The files directly inside, by name. */
    public List<ResourceFile> files() {
        return List.copyOf(listing().files.values());
    }

    /** The files directly inside that have this lower-case extension. */
    public List<ResourceFile> files(String extension) {
        return files().stream()
                .filter(file -> file.extension().equals(extension))
                .toList();
    }

    /** The files at any depth: a folder's own, then those of each folder in it. */
    public List<ResourceFile> allFiles() {
        List<ResourceFile> all = new ArrayList<>();
        walk(folder -> {
            all.addAll(folder.listing().files.values());
            return true;
        });
        return all;
    }

    /** Visits this folder and, wherever the visitor answers true, the folders in it. */
    public void walk(Predicate<ResourceFolder> visitor) {
        if (visitor.test(this)) {
            folders().forEach(folder -> folder.walk(visitor));
        }
    }

    public Optional<ResourceFolder> folder(String relativePath) {
        return descend(ResourcePaths.segments(relativePath));
    }

    public Optional<ResourceFile> file(String relativePath) {
        List<String> segments = ResourcePaths.segments(relativePath);
        if (segments.isEmpty()) {
            return Optional.empty();
        }
        String name = lower(segments.removeLast());
        return descend(segments).map(folder -> folder.listing().files.get(name));
    }

    /** Why this folder, or a part of it, could not be listed. */
    public List<Diagnostic> failures() {
        return listing().failures.entrySet().stream()
                .map(failure -> new UnreadableFileException(
                                Reason.INACCESSIBLE, "cannot list the folder: " + failure.getValue())
                        .about(failure.getKey()))
                .toList();
    }

    /** What this folder holds, to be part of another tree without being listed again. */
    public FolderSource asSource() {
        return children -> {
            files().forEach(file -> children.file(file.name(), file.content()));
            folders().forEach(folder -> children.folder(folder.name(), folder.asSource()));
            listing().failures.forEach(children::failed);
        };
    }

    private Optional<ResourceFolder> descend(List<String> segments) {
        ResourceFolder folder = this;
        for (String segment : segments) {
            folder = folder.listing().folders.get(lower(segment));
            if (folder == null) {
                return Optional.empty();
            }
        }
        return Optional.of(folder);
    }

    private Listing listing() {
        Listing known = listing;
        return known == null ? listOnce() : known;
    }

    private synchronized Listing listOnce() {
        Listing known = listing;
        if (known == null) {
            known = new Listing();
            FolderSource.merged(sources).list(known);
            listing = known;
        }
        return known;
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return path;
    }

    private final class Listing implements FolderSource.Children {
        private final Map<String, ResourceFile> files = new TreeMap<>();
        private final Map<String, ResourceFolder> folders = new TreeMap<>();
        private final Map<Path, String> failures = new TreeMap<>();

        @Override
        public void file(String name, FileContent content) {
            files.put(lower(name), new ResourceFile(below(name), content));
        }

        @Override
        public void folder(String name, FolderSource source) {
            folders.computeIfAbsent(lower(name), _ -> new ResourceFolder(below(name)))
                    .sources
                    .add(source);
        }

        @Override
        public void failed(Path folder, String cause) {
            failures.put(folder, cause);
        }

        private String below(String name) {
            return path.isEmpty() ? name : path + "/" + name;
        }
    }
}
