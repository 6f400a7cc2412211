package dev.bellows.resource.project;

import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.resource.files.FolderSource;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.files.ResourcePaths;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.Token;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Guesses what a project file would have said about files that have none. */
final class LooseFiles {
    /** What Reforger and its mods call the folders at their root. */
    private static final Set<String> TOP_FOLDERS =
            Set.of("sounds", "prefabs", "prefabseditable", "configs", "worlds", "missions");

    /** Classes that scripts for DayZ often name and Reforger lacks, and the prefix of Reforger's own. */
    private static final Pattern DAYZ_WORDS = Pattern.compile(
            "\\b(PlayerBase|ItemBase|EntityAI|MissionServer|MissionGameplay|PlayerIdentity|DayZ(Game|Player))\\b");

    private static final Pattern REFORGER_WORDS = Pattern.compile("\\bSCR_[A-Z]");
    private static final int SCRIPTS_SAMPLED = 20;

    private LooseFiles() {}

    /** The mod of the files at a path that belong to no other. */
    static Mod at(Path path, Dialect dialect) {
        Path root = Files.isDirectory(path) ? rootAbove(path).orElse(path) : rootOfFile(path);
        ModFiles files = ModFiles.of(root, "", FolderSource.onDisk(root));
        return new Mod(root, dialect, Mod.Kind.LOOSE, Manifest.named(ModFinder.nameOf(root)), files, List.of());
    }

    static boolean holdsResources(ResourceFolder folder) {
        return TOP_FOLDERS.stream().anyMatch(name -> folder.folder(name).isPresent());
    }

    /** The game that the scripts at these paths seem to be written for. */
    static Optional<Dialect> dialectOf(List<Path> paths) {
        List<String> texts = paths.stream()
                .flatMap(path -> scriptsAt(path).stream())
                .limit(SCRIPTS_SAMPLED)
                .map(LooseFiles::textOf)
                .toList();
        if (texts.stream().anyMatch(REFORGER_WORDS.asPredicate())) {
            return Optional.of(Dialect.REFORGER);
        }
        return texts.stream().anyMatch(DAYZ_WORDS.asPredicate()) ? Optional.of(Dialect.DAYZ) : Optional.empty();
    }

    static List<ResourceFile> scriptsAt(Path path) {
        List<ResourceFile> files =
                Files.isDirectory(path) ? ResourceFolder.onDisk(path).allFiles() : List.of(ResourceFile.onDisk(path));
        return files.stream().filter(file -> file.extension().equals("c")).toList();
    }

    private static Path rootOfFile(Path file) {
        return rootByMeta(file).or(() -> rootAbove(file.getParent())).orElse(file.getParent());
    }

    /** The {@code .meta} of a file gives its path below the root. */
    private static Optional<Path> rootByMeta(Path file) {
        String meta = textOf(ResourceFile.onDisk(file.resolveSibling(file.getFileName() + ".meta")));
        List<String> segments = GuidIndex.nameIn(ResourceDocument.parse(meta))
                .flatMap(Token::resourceName)
                .map(name -> ResourcePaths.segments(name.path()))
                .orElse(List.of());
        Path root = file;
        for (String segment : segments.reversed()) {
            if (root.getParent() == null || !ModFinder.nameOf(root).equalsIgnoreCase(segment)) {
                return Optional.empty();
            }
            root = root.getParent();
        }
        return segments.isEmpty() ? Optional.empty() : Optional.of(root);
    }

    private static Optional<Path> rootAbove(Path folder) {
        for (Path above = folder; above.getParent() != null; above = above.getParent()) {
            if (TOP_FOLDERS.contains(ModFinder.nameOf(above).toLowerCase(Locale.ROOT))
                    && !TOP_FOLDERS.contains(ModFinder.nameOf(above.getParent()).toLowerCase(Locale.ROOT))) {
                return Optional.of(above.getParent());
            }
        }
        return Optional.empty();
    }

    private static String textOf(ResourceFile file) {
        try {
            return file.text().text();
        } catch (UnreadableFileException refusal) {
            return "";
        }
    }
}
