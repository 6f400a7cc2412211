package dev.bellows.resource.project;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.resource.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Works out, from some paths and options, which mods are checked, what they need and which game they are for. */
final class ProjectLoader {
    private static final String GAME_VARIABLE = "BELLOWS_GAME";

    /** How deep mods lie in a folder of downloads, or beside the mod that needs them. */
    private static final int NEARBY = 2;

    final List<Path> paths;
    final ProjectOptions options;
    final List<Mod> checked = new ArrayList<>();
    final List<Path> looseScripts = new ArrayList<>();
    final Map<Path, Optional<Settings>> settings = new LinkedHashMap<>();
    final Dependencies dependencies = new Dependencies();
    final List<Diagnostic> notes = new ArrayList<>();
    Dialect dialect = Dialect.REFORGER;
    Optional<Mod> game = Optional.empty();

    /** Downloads and copies of the game that lie among source: there to be used, not to be checked. */
    private final List<Mod> bystanders = new ArrayList<>();

    ProjectLoader(List<Path> paths, ProjectOptions options) {
        this.paths = paths.stream().map(ProjectLoader::whole).distinct().toList();
        this.options = options;
    }

    /** @param knownGame a game that was opened before, to be kept if it is the one that is found */
    Project load(Optional<Mod> knownGame) throws ProjectException {
        for (Path path : paths) {
            requireExisting(path, "");
            findMods(path);
        }
        paths.forEach(path -> settings.put(path, Settings.nearest(path)));
        checked.forEach(mod -> settings.computeIfAbsent(mod.location(), Settings::nearest));
        Optional<Mod> givenGame = givenGame();
        List<List<Mod>> offers = offers();
        dialect = chooseDialect(givenGame, offers);
        game = chooseGame(givenGame)
                .map(found -> knownGame
                        .filter(known -> known.location().equals(found.location()) && !checked.contains(found))
                        .orElse(found));
        addLooseMods();
        loadDependencies(offers);
        return new Project(this);
    }

    private void findMods(Path path) {
        List<Mod> found = ModFinder.at(path);
        boolean source = found.stream().anyMatch(ProjectLoader::isSource);
        boolean mods = found.stream().anyMatch(mod -> !mod.isGame());
        for (Mod mod : found) {
            if (source && !isSource(mod) || mods && mod.isGame()) {
                bystanders.add(mod);
            } else if (checked.stream().noneMatch(other -> other.location().equals(mod.location()))) {
                checked.add(mod);
            }
        }
        if (found.isEmpty() || !Files.isDirectory(path)) {
            looseScripts.add(path);
        }
    }

    private static boolean isSource(Mod mod) {
        return mod.kind() == Mod.Kind.SOURCE || mod.kind() == Mod.Kind.MODULES;
    }

    private void addLooseMods() {
        for (Path path : paths) {
            boolean covered = checked.stream().anyMatch(mod -> path.startsWith(mod.location()));
            if (!covered) {
                checked.add(LooseFiles.at(path, dialect));
            }
        }
    }

    boolean isBystander(Path location) {
        return bystanders.stream()
                .anyMatch(mod -> location.startsWith(mod.location()) && !paths.contains(mod.location()));
    }

    List<Settings> allSettings() {
        Map<Path, Settings> byFolder = new LinkedHashMap<>();
        settings.values().forEach(found -> found.ifPresent(one -> byFolder.putIfAbsent(one.folder(), one)));
        return List.copyOf(byFolder.values());
    }

    private Optional<Mod> givenGame() throws ProjectException {
        return options.game().isPresent() ? Optional.of(gameIn(options.game().get(), "--game ")) : Optional.empty();
    }

    private static Mod gameIn(Path given, String origin) throws ProjectException {
        Path folder = whole(given);
        requireExisting(folder, origin);
        return GameData.in(folder)
                .orElseThrow(() -> new ProjectException(origin + folder + ": no game data there; give the folder of an"
                        + " installed game, or of its extracted data or scripts"));
    }

    /** The mods in each folder that the user gave for dependencies. A mod's settings may name folders of another computer. */
    private List<List<Mod>> offers() throws ProjectException {
        List<List<Mod>> offers = new ArrayList<>();
        for (Path folder : options.with()) {
            requireExisting(whole(folder), "--with ");
            offers.add(offered(whole(folder)));
        }
        allSettings().stream()
                .flatMap(found -> found.with().stream())
                .filter(Files::exists)
                .forEach(folder -> offers.add(offered(folder)));
        return offers;
    }

    private static List<Mod> offered(Path path) {
        List<Mod> mods = ModFinder.at(path);
        return mods.isEmpty() && Files.isDirectory(path) ? List.of(LooseFiles.at(path, Dialect.REFORGER)) : mods;
    }

    private Dialect chooseDialect(Optional<Mod> givenGame, List<List<Mod>> offers) {
        return options.dialect()
                .or(() -> allSettings().stream()
                        .flatMap(found -> found.dialect().stream())
                        .map(name -> Dialect.valueOf(name.toUpperCase(Locale.ROOT)))
                        .findFirst())
                .or(() -> givenGame.map(Mod::dialect).filter(chosen -> checked.isEmpty() || count(chosen) > 0))
                .or(() -> checked.isEmpty()
                        ? Optional.empty()
                        : Optional.of(count(Dialect.DAYZ) > count(Dialect.REFORGER) ? Dialect.DAYZ : Dialect.REFORGER))
                .or(() -> offers.stream()
                        .flatMap(List::stream)
                        .filter(mod -> !mod.isLoose())
                        .map(Mod::dialect)
                        .findFirst())
                .or(() -> LooseFiles.dialectOf(looseScripts))
                .or(() -> options.computer()
                        .variable(GAME_VARIABLE)
                        .flatMap(GameData::in)
                        .map(Mod::dialect))
                .orElse(Dialect.REFORGER);
    }

    private long count(Dialect wanted) {
        return checked.stream().filter(mod -> mod.dialect() == wanted).count();
    }

    private Optional<Mod> chooseGame(Optional<Mod> given) throws ProjectException {
        Optional<Mod> own = checked.stream().filter(this::isThisGame).findFirst();
        if (own.isPresent()) {
            return own;
        }
        if (given.isPresent()) {
            if (!isThisGame(given.get())) {
                throw new ProjectException("--game %s: that is %s, but the files to check are for %s"
                        .formatted(given.get().location(), given.get().name(), dialect.gameName()));
            }
            return given;
        }
        Optional<Path> variable = options.computer().variable(GAME_VARIABLE);
        Optional<Mod> named =
                variable.isPresent() ? Optional.of(gameIn(variable.get(), GAME_VARIABLE + "=")) : Optional.empty();
        return named.filter(this::isThisGame)
                .or(() -> firstGame(allSettings().stream()
                        .flatMap(found -> found.game().stream())
                        .toList()))
                .or(() -> bystanders.stream().filter(this::isThisGame).findFirst())
                .or(() -> firstGame(Installations.games(dialect, options.computer())));
    }

    private Optional<Mod> firstGame(List<Path> folders) {
        return folders.stream()
                .flatMap(folder -> GameData.in(folder).stream())
                .filter(this::isThisGame)
                .findFirst();
    }

    private boolean isThisGame(Mod mod) {
        return mod.isGame() && mod.dialect() == dialect;
    }

    private void loadDependencies(List<List<Mod>> offers) {
        checked.stream().filter(mod -> !mod.isGame()).forEach(dependencies::add);
        checked.stream()
                .filter(mod -> mod.dialect() != dialect || mod.isGame() && !game.equals(Optional.of(mod)))
                .findFirst()
                .ifPresent(other -> notes.add(Diagnostic.about(
                        other.location(),
                        Severity.WARNING,
                        "mixed-games",
                        "the scripts of " + other.name() + " are left out, since this run is for "
                                + game.map(found -> found.location().toString()).orElse(dialect.gameName())
                                + "; check them in a run of their own")));
        List<Supplier<List<Mod>>> places = new ArrayList<>();
        for (List<Mod> offer : offers) {
            List<Mod> usable = usable(offer);
            if (isWantedWhole(usable)) {
                usable.forEach(dependencies::addUnlessKnown);
            }
            places.add(() -> usable);
        }
        places.add(() -> usable(bystanders));
        for (Path folder : neighbourhoods()) {
            places.add(() -> usable(ModFinder.below(folder, dialect == Dialect.DAYZ ? NEARBY : 1)));
        }
        places.add(() -> usable(Installations.downloads(dialect, options.computer()).stream()
                .flatMap(folder -> ModFinder.below(folder, NEARBY).stream())
                .toList()));
        dependencies.complete(places);
    }

    /** A folder that is one mod is wanted for its own sake. From a collection, only what is asked for is taken. */
    private boolean isWantedWhole(List<Mod> offer) {
        boolean nothingAsks = checked.stream().noneMatch(Mod::hasProjectFile);
        boolean dayzSource = dialect == Dialect.DAYZ && offer.stream().allMatch(ProjectLoader::isSource);
        return nothingAsks
                || dayzSource
                || offer.stream()
                        .allMatch(mod -> mod == offer.getFirst() || Dependencies.shipTogether(mod, offer.getFirst()));
    }

    private List<Mod> usable(List<Mod> mods) {
        return mods.stream()
                .filter(mod -> !mod.isGame() && (mod.dialect() == dialect || mod.isLoose()))
                .toList();
    }

    /** The folders around the checked mods: the addons of one repository lie side by side. */
    private Set<Path> neighbourhoods() {
        Set<Path> folders = new LinkedHashSet<>();
        for (Mod mod : checked) {
            Path folder = mod.location().getParent();
            if (folder != null
                    && folder.getParent() != null
                    && ModFinder.nameOf(mod.location()).equalsIgnoreCase(ModuleKind.SCRIPTS)) {
                folder = folder.getParent();
            }
            if (folder != null && mod.hasProjectFile() && paths.stream().noneMatch(folder::startsWith)) {
                folders.add(folder);
            }
        }
        return folders;
    }

    private static void requireExisting(Path path, String origin) throws ProjectException {
        if (!Files.exists(path)) {
            throw new ProjectException(origin + path + ": no such file or folder");
        }
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
