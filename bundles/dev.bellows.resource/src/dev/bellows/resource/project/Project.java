package dev.bellows.resource.project;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What the user pointed at, with its dependencies and its game. Opening one reads project files only; the rest is read
 * when asked for. Listings are remembered, so after files change, {@link #reopen} it. Safe for any thread.
 */
public final class Project {
    private final ProjectLoader found;
    private final List<Mod> mods = new ArrayList<>();
    private final Map<Path, Mod> byLocation = new HashMap<>();
    private final Map<Mod, Resources> resources = new ConcurrentHashMap<>();
    private @Nullable List<ScriptModule> modules;
    private @Nullable List<ResourceFile> checkedFiles;

    Project(ProjectLoader found) {
        this.found = found;
        List<Mod> order = new ArrayList<>(found.dependencies.all());
        order.removeAll(found.checked);
        found.checked.stream().filter(mod -> !mod.isGame() && !mod.isLoose()).forEach(order::add);
        found.checked.stream().filter(Mod::isLoose).forEach(order::add);
        found.game.ifPresent(mods::add);
        mods.addAll(found.dependencies.inLoadOrder(order));
        found.checked.forEach(mod -> byLocation.putIfAbsent(mod.location(), mod));
        mods.forEach(mod -> byLocation.putIfAbsent(mod.location(), mod));
    }

    /** Each path is a file, a mod, a folder of mods, a game's own scripts, or a folder of loose files. */
    public static Project open(List<Path> paths, ProjectOptions options) throws ProjectException {
        return new ProjectLoader(paths, options).load(Optional.empty());
    }

    public static Project open(Path path, ProjectOptions options) throws ProjectException {
        return open(List.of(path), options);
    }

    /** The same project as it is on disk now. The game is not read again, and stays the same {@link Mod}. */
    public Project reopen() throws ProjectException {
        return new ProjectLoader(found.paths, found.options).load(found.game);
    }

    /** What the user pointed at, as absolute paths. */
    public List<Path> paths() {
        return found.paths;
    }

    public ProjectOptions options() {
        return found.options;
    }

    public Dialect dialect() {
        return found.dialect;
    }

    /** The game, if one was found. It is among the checked mods when the user pointed at its own scripts. */
    public Optional<Mod> game() {
        return found.game;
    }

    /** Everything in load order: the game, then each mod after its dependencies. */
    public List<Mod> mods() {
        return List.copyOf(mods);
    }

    /** The mods that the user pointed at or into. */
    public List<Mod> checkedMods() {
        return List.copyOf(found.checked);
    }

    /** The flags in force at the start of every module: the user's, those of the settings and those of every mod. */
    public Set<String> defines() {
        Set<String> defines = new LinkedHashSet<>(found.options.defines());
        found.allSettings().forEach(settings -> defines.addAll(settings.defines()));
        mods.forEach(mod -> defines.addAll(mod.defines()));
        return defines;
    }

    /** The version of the game that the settings say the mod is written for. */
    public Optional<String> gameVersion() {
        return found.allSettings().stream()
                .flatMap(settings -> settings.gameVersion().stream())
                .findFirst();
    }

    /** The script modules in load order, empty ones included. */
    public synchronized List<ScriptModule> scriptModules() {
        List<ScriptModule> known = modules;
        if (known == null) {
            List<ResourceFile> loose = found.looseScripts.stream()
                    .flatMap(path -> LooseFiles.scriptsAt(path).stream())
                    .map(script -> file(script.location()))
                    .toList();
            known = ScriptModules.of(this, loose);
            modules = known;
        }
        return known;
    }

    /** Whether the game's scripts are there, and all of its archives could be opened. */
    public boolean hasGameScripts() {
        return found.game
                .filter(game -> game.files().folder(ModuleKind.SCRIPTS).isPresent()
                        && game.problems().isEmpty())
                .isPresent();
    }

    /** Whether every mod that this one needs, directly or not, was found and could be read. The game is not meant. */
    public boolean hasAllDependencies(Mod mod) {
        List<Mod> needed = visibleFrom(mod);
        return !found.dependencies.lacksAnyFor(needed)
                && needed.stream()
                        .allMatch(other -> other.isGame() || other.problems().isEmpty());
    }

    /**
     * A mod with all that it can count on, in load order. That is the game and what it asks for, and also the mods that
     * were given as dependencies although nothing asks for them.
     */
    public List<Mod> visibleFrom(Mod mod) {
        Set<Mod> asked = Set.copyOf(found.dependencies.inLoadOrder(found.checked));
        List<Mod> roots = new ArrayList<>(mods);
        roots.removeIf(other -> other == mod || !other.isGame() && mod.hasProjectFile() && asked.contains(other));
        roots.add(mod);
        return found.dependencies.inLoadOrder(roots);
    }

    /** Finds the files that a mod's files refer to. */
    public Resources resources(Mod mod) {
        return resources.computeIfAbsent(mod, _ -> {
            boolean whole = found.game.filter(game -> game.problems().isEmpty()).isPresent() && hasAllDependencies(mod);
            return new Resources(visibleFrom(mod).reversed(), whole);
        });
    }

    /** Finds the files that this file refers to. For a file of the game, the first checked mod overrides the game. */
    public Resources resources(ResourceFile from) {
        return resources(modOf(from.location()).filter(mod -> !mod.isGame()).orElse(found.checked.getFirst()));
    }

    /** The innermost mod that holds a location. */
    public Optional<Mod> modOf(Path location) {
        for (Path above = location.toAbsolutePath().normalize(); above != null; above = above.getParent()) {
            Mod mod = byLocation.get(above);
            if (mod != null) {
                return Optional.of(mod);
            }
        }
        return Optional.empty();
    }

    /** The file at a location, which may lie in an archive, with its path in its mod. It need not exist. */
    public ResourceFile file(Path location) {
        Path whole = location.toAbsolutePath().normalize();
        return modOf(whole).flatMap(mod -> mod.fileAt(whole)).orElseGet(() -> ResourceFile.onDisk(whole));
    }

    /** The settings that hold for a location. */
    public Optional<Settings> settingsFor(Path location) {
        Path holder = modOf(location).map(Mod::location).orElse(location);
        Optional<Settings> ofMod = found.settings.get(holder);
        return ofMod != null && ofMod.isPresent()
                ? ofMod
                : found.settings.getOrDefault(found.paths.getFirst(), Optional.empty());
    }

    /** Whether findings in this file are wanted: the user pointed at it, and no setting excludes it. */
    public boolean isChecked(Path location) {
        return found.paths.stream().anyMatch(location::startsWith)
                && modOf(location).filter(found.checked::contains).isPresent()
                && !found.isBystander(location)
                && settingsFor(location)
                        .filter(settings -> settings.isExcluded(location))
                        .isEmpty();
    }

    /** Every file whose findings are wanted, of any type. Which {@code .c} files are scripts is up to the modules. */
    public synchronized List<ResourceFile> checkedFiles() {
        List<ResourceFile> known = checkedFiles;
        if (known == null) {
            Map<Path, ResourceFile> files = new LinkedHashMap<>();
            for (Mod mod : found.checked) {
                filesAtPaths(mod).stream()
                        .filter(file -> modOf(file.location()).equals(Optional.of(mod)) && isChecked(file.location()))
                        .forEach(file -> files.putIfAbsent(file.location(), file));
            }
            known = List.copyOf(files.values());
            checkedFiles = known;
        }
        return known;
    }

    private List<ResourceFile> filesAtPaths(Mod mod) {
        List<ResourceFile> files = new ArrayList<>();
        for (Path path : found.paths) {
            Optional<ResourceFolder> folder = folderAt(mod, path);
            if (folder.isPresent()) {
                files.addAll(folder.get().allFiles());
            } else if (path.startsWith(mod.location())) {
                files.addAll(
                        Files.isDirectory(path) ? ResourceFolder.onDisk(path).allFiles() : List.of(file(path)));
            }
        }
        return files;
    }

    private static Optional<ResourceFolder> folderAt(Mod mod, Path path) {
        return mod.location().startsWith(path) ? Optional.of(mod.files()) : mod.folderAt(path);
    }

    /** The settings, project files, archives and folders that could not be read, as far as they have been looked at. */
    public List<Diagnostic> problems() {
        List<Diagnostic> problems = new ArrayList<>(found.notes);
        found.allSettings().forEach(settings -> problems.addAll(settings.problems()));
        for (Mod mod : mods) {
            problems.addAll(mod.problems());
            problems.addAll(mod.guids().problems());
        }
        for (Mod mod : found.checked) {
            found.paths.forEach(path -> folderAt(mod, path)
                    .ifPresent(root -> root.walk(folder -> {
                        folder.failures().stream()
                                .filter(failure -> isChecked(failure.file()))
                                .forEach(problems::add);
                        return true;
                    })));
        }
        return problems;
    }

    /** One note for each thing that is absent, saying what cannot be checked without it. */
    public List<Diagnostic> absences() {
        List<Diagnostic> notes = new ArrayList<>();
        if (!hasGameScripts()
                && found.game.filter(game -> !game.problems().isEmpty()).isEmpty()) {
            String absent = found.game
                    .map(game -> game.location() + " holds no scripts of " + game.name())
                    .orElse("no game data of " + found.dialect.gameName() + " was found");
            notes.add(Diagnostic.about(
                    found.paths.getFirst(),
                    Severity.INFO,
                    "no-game-data",
                    absent + ", so names that may be the game's are not checked; give its folder with --game"));
        }
        found.dependencies
                .missing()
                .forEach(
                        needed -> notes.add(
                                needed.note(
                                        "missing-dependency",
                                        "the dependency " + needed.written()
                                                + " was not found, so names that may be its are not checked; give its folder with --with")));
        return notes;
    }
}
