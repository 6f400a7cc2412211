package dev.bellows.resource.project;

import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.resource.archive.Pbo;
import dev.bellows.resource.files.FolderSource;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.files.ResourcePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Makes a mod of a {@code .pbo}, or of a folder with a config. Configs name scripts by paths that start with the mod's
 * prefix. An archive records it; for source it is worked out from which of those paths exist.
 */
final class DayzMods {
    private static final List<String> PREFIX_FILES =
            List.of("$PBOPREFIX$", "$PBOPREFIX$.txt", "$PREFIX$", "PREFIX.txt");

    /** How far above its config the folders of a mod may start. */
    private static final int LEVELS_ABOVE = 3;

    private DayzMods() {}

    static Mod ofArchive(ResourceFile archive) {
        Path location = archive.location();
        try {
            Pbo pbo = Pbo.open(archive);
            ModFiles files = ModFiles.of(location, "", pbo.root());
            Manifest manifest = DayzConfigs.manifest(files.root(), archive.name());
            FolderSource mounted = files.root().asSource().mountedAt(pbo.prefix());
            return new Mod(location, Dialect.DAYZ, Mod.Kind.PACKED, manifest, files, mounted, List.of());
        } catch (UnreadableFileException refusal) {
            Manifest unknown = new Manifest(
                    archive.name(), Set.of(), List.of(), List.of(), Map.of(), List.of(refusal.about(location)));
            ModFiles none = new ModFiles(List.of(), List.of());
            return new Mod(location, Dialect.DAYZ, Mod.Kind.PACKED, unknown, none, List.of());
        }
    }

    /** The configs in the folders below belong to the same mod. */
    static Mod ofFolder(ResourceFolder folder, Path location) {
        ModFiles files = ModFiles.of(location, "", folder.asSource());
        Manifest manifest = DayzConfigs.manifest(files.root(), ModFinder.nameOf(location));
        List<String> listed = ModuleKind.of(Dialect.DAYZ).stream()
                .flatMap(module -> manifest.scriptFolders().getOrDefault(module.name(), List.of()).stream())
                .toList();
        FolderSource mounted = declaredPrefix(folder)
                .map(files.root().asSource()::mountedAt)
                .orElseGet(() -> deducedMount(files.root(), location, listed));
        return new Mod(location, Dialect.DAYZ, Mod.Kind.SOURCE, manifest, files, mounted, List.of());
    }

    private static Optional<String> declaredPrefix(ResourceFolder folder) {
        return PREFIX_FILES.stream()
                .flatMap(name -> folder.file(name).stream())
                .flatMap(file -> prefixIn(file).stream())
                .findFirst();
    }

    /** The file is one path, or lines of {@code key=value}. */
    private static Optional<String> prefixIn(ResourceFile file) {
        try {
            return file.text()
                    .text()
                    .lines()
                    .map(line -> line.replaceFirst("(?i)^\\s*prefix\\s*=", "")
                            .replaceAll("[\";]", "")
                            .strip())
                    .filter(line -> !line.isEmpty() && !line.contains("=") && !line.startsWith("//"))
                    .findFirst();
        } catch (UnreadableFileException refusal) {
            return Optional.empty();
        }
    }

    /**
     * Looks for the end of a listed path in the mod's folder, the longest end first; the rest of the path is the prefix.
     * Failing that the scripts lie beside the folder, so the folders above it are tried.
     */
    private static FolderSource deducedMount(ResourceFolder own, Path location, List<String> listed) {
        List<FolderSource> mounts = new ArrayList<>();
        List<String> unplaced = new ArrayList<>(listed);
        Path above = location;
        for (int level = 0; level <= LEVELS_ABOVE && !unplaced.isEmpty() && above != null; level++) {
            ResourceFolder base = level == 0 ? own : ResourceFolder.onDisk(above);
            // Above the mod, one matching name would be chance.
            Optional<String> prefix = prefixFor(base, unplaced, level == 0 ? 1 : 2, level > 0 && !mounts.isEmpty());
            if (prefix.isPresent()) {
                FolderSource mount = base.asSource().mountedAt(prefix.get());
                mounts.add(mount);
                ResourceFolder mounted = ResourceFolder.of(mount);
                unplaced.removeIf(path -> exists(mounted, path));
            }
            above = above.getParent();
        }
        return mounts.isEmpty()
                ? own.asSource().mountedAt(ModFinder.nameOf(location))
                : FolderSource.merged(mounts.reversed());
    }

    /** With {@code whole}, only a path that exists with all its segments counts. */
    private static Optional<String> prefixFor(ResourceFolder base, List<String> listed, int fewest, boolean whole) {
        Optional<String> prefix = Optional.empty();
        int longest = fewest - 1;
        for (String path : listed) {
            List<String> segments = ResourcePaths.segments(path);
            for (int start = 0; segments.size() - start > longest && (start == 0 || !whole); start++) {
                if (exists(base, String.join("/", segments.subList(start, segments.size())))) {
                    prefix = Optional.of(String.join("/", segments.subList(0, start)));
                    longest = segments.size() - start;
                }
            }
        }
        return prefix;
    }

    private static boolean exists(ResourceFolder base, String path) {
        return base.folder(path).isPresent() || base.file(path).isPresent();
    }
}
