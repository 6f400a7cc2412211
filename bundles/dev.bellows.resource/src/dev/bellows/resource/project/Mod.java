package dev.bellows.resource.project;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.resource.files.FolderSource;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A mod, a game, or some files that belong to neither, as they were when first looked at. Equal only to itself. */
public final class Mod {
    /** What made these files a mod. */
    enum Kind {
        /** A folder with a project file. */
        SOURCE,
        /** An archive, or a download with its project file. */
        PACKED,
        /** Folders named like script modules, with no project file. */
        MODULES,
        GAME,
        LOOSE
    }

    private final Path location;
    private final Dialect dialect;
    private final Kind kind;
    private final Manifest manifest;
    private final ModFiles files;
    private final FolderSource mounted;
    private final GuidIndex guids;

    Mod(Path location, Dialect dialect, Kind kind, Manifest manifest, ModFiles files, List<ResourceFile> databases) {
        this(location, dialect, kind, manifest, files, files.root().asSource(), databases);
    }

    Mod(
            Path location,
            Dialect dialect,
            Kind kind,
            Manifest manifest,
            ModFiles files,
            FolderSource mounted,
            List<ResourceFile> databases) {
        this.location = location;
        this.dialect = dialect;
        this.kind = kind;
        this.manifest = manifest;
        this.files = files;
        this.mounted = mounted;
        this.guids = new GuidIndex(files.root(), databases, kind == Kind.LOOSE);
    }

    /** Its id in its project file, or else the name of its folder. */
    public String name() {
        return manifest.name();
    }

    /** Its folder, or its archive. */
    public Path location() {
        return location;
    }

    public Dialect dialect() {
        return dialect;
    }

    public boolean isGame() {
        return kind == Kind.GAME;
    }

    /** Whether these are loose files, so that the module of its scripts is a guess. */
    public boolean isLoose() {
        return kind == Kind.LOOSE;
    }

    /** Whether a project file says what it depends on. */
    public boolean hasProjectFile() {
        return kind == Kind.SOURCE || kind == Kind.PACKED;
    }

    /** Whether its project files name another mod that it needs. */
    public boolean asksForOthers() {
        return !manifest.requirements().isEmpty();
    }

    /** The flags that its project files define. */
    public List<String> defines() {
        return manifest.defines();
    }

    /** All of its files as one tree, with its archives opened up. */
    public ResourceFolder files() {
        return files.root();
    }

    /** The file that has this {@link ResourceFile#location}. */
    public Optional<ResourceFile> fileAt(Path file) {
        return files.pathOf(file)
                .flatMap(files()::file)
                .filter(found -> found.location().equals(file));
    }

    public GuidIndex guids() {
        return guids;
    }

    Optional<ResourceFolder> folderAt(Path folder) {
        return folder.equals(location)
                ? Optional.of(files())
                : files.pathOf(folder).flatMap(files()::folder);
    }

    boolean isSource() {
        return kind == Kind.SOURCE || kind == Kind.MODULES;
    }

    Kind kind() {
        return kind;
    }

    Manifest manifest() {
        return manifest;
    }

    /** Its files under the paths that the game knows them by; in DayZ those start with the mod's prefix. */
    FolderSource mounted() {
        return mounted;
    }

    /** The project files and archives that could not be read. */
    List<Diagnostic> problems() {
        List<Diagnostic> problems = new ArrayList<>(manifest.problems());
        problems.addAll(files.problems());
        return problems;
    }

    @Override
    public String toString() {
        return name();
    }
}
