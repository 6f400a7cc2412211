package dev.bellows.resource.project;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What the user pointed at, with its dependencies and its game. Opening one reads project files only; the rest is read
 * when asked for. Listings are remembered, so after files change, {@link #reopen} it. Safe for any thread.
 */
public final class Project {
    /** The id of the rule for a dependency that was not found. */
    public static final String MISSING_DEPENDENCY = "missing-dependency";

    private final ProjectOptions options;
    private final Selection selection;
    private final Dialect dialect;
    private final Optional<Mod> game;
    private final Dependencies dependencies;
    private final List<Mod> mods = new ArrayList<>();
    private final Map<Path, Mod> byLocation = new HashMap<>();
    private final Map<Mod, Resources> resources = new ConcurrentHashMap<>();
    private final Map<Mod, Boolean> hasAllDependencies = new ConcurrentHashMap<>();
    private @Nullable List<ScriptModule> modules;
    private @Nullable Map<Path, Mod> loaders;
    private @Nullable List<ResourceFile> checkedFiles;

    private Project(List<Path> paths, ProjectOptions options, Optional<Mod> knownGame) throws ProjectException {
        Set<Path> existing = new LinkedHashSet<>();
        for (Path path : paths) {
            existing.add(ProjectException.requireExisting(path, ""));
        }
        Selection found = Selection.at(List.copyOf(existing));
        List<List<Mod>> offers = DependencySearch.offers(found, options);
        GameChoice choice =
                GameChoice.of(found, offers.stream().flatMap(List::stream).toList(), options);
        this.options = options;
        this.dialect = choice.dialect();
        this.selection = found.withLooseMods(dialect);
        this.game = choice.game()
                .map(chosen -> knownGame
                        .filter(known -> known.location().equals(chosen.location())
                                && !found.checked().contains(chosen))
                        .orElse(chosen));
        this.dependencies = new DependencySearch(selection, dialect, options).load(offers);
        game.ifPresent(mods::add);
        // Where nothing says otherwise, what the user works on builds on what they were given.
        List<Mod> order = new ArrayList<>(dependencies.all());
        order.sort(Comparator.comparing(selection.checked()::contains));
        mods.addAll(dependencies.inLoadOrder(order));
        selection.checked().forEach(mod -> byLocation.putIfAbsent(mod.location(), mod));
        mods.forEach(mod -> byLocation.putIfAbsent(mod.location(), mod));
    }

    private Project(Project same, ProjectOptions options) {
        this.options = options;
        selection = same.selection;
        dialect = same.dialect;
        game = same.game;
        dependencies = same.dependencies;
        mods.addAll(same.mods);
        byLocation.putAll(same.byLocation);
    }

    /** The same project with one more preprocessor flag. Nothing is read again. */
    public Project defining(String flag) {
        return new Project(
                this,
                options.withDefines(Stream.concat(options.defines().stream(), Stream.of(flag))
                        .toList()));
    }

    /** Each path is a file, a mod, a folder of mods, a game's own scripts, or a folder of loose files. */
    public static Project open(List<Path> paths, ProjectOptions options) throws ProjectException {
        return new Project(paths, options, Optional.empty());
    }

    /** The folder to open for a single file: that of its mod, or else the likeliest root of its loose neighbours. */
    public static Path rootFor(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return new ModFinder()
                .at(whole).stream()
                        .map(Mod::location)
                        .filter(Files::isDirectory)
                        .findFirst()
                        .orElseGet(() -> LooseFiles.at(whole, Dialect.REFORGER).location());
    }

    public static Project open(Path path, ProjectOptions options) throws ProjectException {
        return open(List.of(path), options);
    }

    /** The same project as it is on disk now. The game is not read again, and stays the same {@link Mod}. */
    public Project reopen() throws ProjectException {
        return new Project(paths(), options, game);
    }

    /**
     * The same paths with another copy of the same game.
     *
     * @param origin how the user gave that folder, for messages
     */
    public Project against(Path otherGame, String origin) throws ProjectException {
        Mod other = GameChoice.gameOf(dialect, otherGame, origin);
        return new Project(paths(), options.withGame(otherGame).withDialect(dialect), Optional.of(other));
    }

    /** What the user pointed at, as absolute paths. */
    public List<Path> paths() {
        return selection.paths();
    }

    public ProjectOptions options() {
        return options;
    }

    public Dialect dialect() {
        return dialect;
    }

    /** The game, if one was found. It is among the checked mods when the user pointed at its own scripts. */
    public Optional<Mod> game() {
        return game;
    }

    /** Everything in load order: the game, then each mod after its dependencies. */
    public List<Mod> mods() {
        return List.copyOf(mods);
    }

    /** The mods that the user pointed at or into. */
    public List<Mod> checkedMods() {
        return selection.checked();
    }

    /** The flags in force at the start of every module: the user's, those of the settings and those of every mod. */
    public Set<String> defines() {
        Set<String> defines = new LinkedHashSet<>(options.defines());
        selection.allSettings().forEach(settings -> defines.addAll(settings.defines()));
        mods.forEach(mod -> defines.addAll(mod.defines()));
        return defines;
    }

    /** The version of the game that the settings say the mod is written for. */
    public Optional<String> gameVersion() {
        return selection.allSettings().stream()
                .flatMap(settings -> settings.gameVersion().stream())
                .findFirst();
    }

    /** The script modules in load order, empty ones included. */
    public synchronized List<ScriptModule> scriptModules() {
        List<ScriptModule> known = modules;
        if (known == null) {
            List<ResourceFile> loose =
                    selection.looseScripts().stream().map(this::file).toList();
            known = ScriptModules.of(this, loose);
            modules = known;
        }
        return known;
    }

    /** The mod that adds a script to a module; empty for a file that is in none. */
    public synchronized Optional<Mod> modLoading(Path script) {
        Map<Path, Mod> known = loaders;
        if (known == null) {
            known = new HashMap<>();
            for (ScriptModule module : scriptModules()) {
                for (ScriptModule.Layer layer : module.layers()) {
                    for (ResourceFile file : layer.files()) {
                        known.putIfAbsent(file.location(), layer.mod());
                    }
                }
            }
            loaders = known;
        }
        return Optional.ofNullable(known.get(script));
    }

    /** Whether the game's scripts are there, and all of its archives could be opened. */
    public boolean hasGameScripts() {
        return game.filter(data -> data.files().folder(ModuleKind.SCRIPTS).isPresent()
                        && data.problems().isEmpty())
                .isPresent();
    }

    /** Whether every mod that this one needs, directly or not, was found and could be read. The game is not meant. */
    public boolean hasAllDependencies(Mod mod) {
        return hasAllDependencies.computeIfAbsent(mod, _ -> {
            List<Mod> needed = visibleFrom(mod);
            return !dependencies.lacksAnyFor(needed)
                    && needed.stream()
                            .allMatch(
                                    other -> other.isGame() || other.problems().isEmpty());
        });
    }

    /**
     * A mod with all that it can count on, in load order. That is the game and what it asks for, and also the mods that
     * were given as dependencies although nothing asks for them.
     */
    public List<Mod> visibleFrom(Mod mod) {
        Set<Mod> asked = Set.copyOf(dependencies.inLoadOrder(checkedMods()));
        List<Mod> roots = new ArrayList<>(mods);
        roots.removeIf(other -> other == mod || !other.isGame() && mod.hasProjectFile() && asked.contains(other));
        roots.add(mod);
        return dependencies.inLoadOrder(roots);
    }

    /** Finds the files that a mod's files refer to. */
    public Resources resources(Mod mod) {
        return resources.computeIfAbsent(mod, _ -> {
            boolean whole = game.filter(data -> data.problems().isEmpty()).isPresent() && hasAllDependencies(mod);
            return new Resources(visibleFrom(mod).reversed(), whole);
        });
    }

    /** Finds the files that this file refers to. For a file of the game, the first checked mod overrides the game. */
    public Resources resources(ResourceFile from) {
        return resources(modOf(from.location())
                .filter(mod -> !mod.isGame())
                .orElse(checkedMods().getFirst()));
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
        return selection.settingsFor(location);
    }

    /** Whether findings in this file are wanted: the user pointed at it, and no setting excludes it. */
    public boolean isChecked(Path location) {
        return selection.covers(location)
                && settingsFor(location)
                        .filter(settings -> settings.isExcluded(location))
                        .isEmpty();
    }

    /** Every file whose findings are wanted, of any type. Which {@code .c} files are scripts is up to the modules. */
    public synchronized List<ResourceFile> checkedFiles() {
        List<ResourceFile> known = checkedFiles;
        if (known == null) {
            Map<Path, ResourceFile> files = new LinkedHashMap<>();
            for (Mod mod : checkedMods()) {
                selection.foldersIn(mod).stream()
                        .flatMap(folder -> folder.allFiles().stream())
                        .filter(file -> modOf(file.location()).equals(Optional.of(mod)))
                        .forEach(file -> files.putIfAbsent(file.location(), file));
            }
            paths().stream()
                    .filter(path -> !Files.isDirectory(path))
                    .forEach(path -> files.putIfAbsent(path, file(path)));
            known = files.values().stream()
                    .filter(file -> isChecked(file.location()))
                    .toList();
            checkedFiles = known;
        }
        return known;
    }

    /** The settings, project files, archives and folders that could not be read, as far as they have been looked at. */
    public List<Diagnostic> problems() {
        return new Shortcomings(this, selection, dependencies).problems();
    }

    /** Those of the {@link #problems} that no command may pass over: errors in the settings, and unreadable folders. */
    public List<Diagnostic> oversights() {
        return new Shortcomings(this, selection, dependencies).oversights();
    }

    /** One note for each thing that is absent, saying what cannot be checked without it. */
    public List<Diagnostic> absences() {
        return new Shortcomings(this, selection, dependencies).absences();
    }
}
