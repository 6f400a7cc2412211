package dev.bellows.resource.project;

import dev.bellows.resource.archive.ResourceDatabase;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.project.ModFiles.Part;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes one mod of a game: as it is installed, or of a folder of its extracted data or scripts. */
final class GameData {
    /** The addons of an installed Reforger, in load order. */
    private static final List<String> REFORGER_ADDONS = List.of("core", "data");

    private GameData() {}

    /** The game in a folder that is said to hold one. */
    static Optional<Mod> in(Path location) {
        ResourceFolder folder = ResourceFolder.onDisk(location);
        return installedIn(folder, location)
                .or(() -> reforgerAddons(folder, location))
                .or(() -> extractedIn(folder, location))
                .or(() -> dayzArchives(folder, location));
    }

    static boolean isAddonOfGame(Mod mod) {
        return mod.manifest().ids().stream().anyMatch(ReforgerMods.GAME_IDS::contains);
    }

    /** A game or its server, as Steam installs it. */
    static Optional<Mod> installedIn(ResourceFolder folder, Path location) {
        if (folder.folder("dta").filter(dta -> !dta.files("pbo").isEmpty()).isPresent()) {
            return dayzArchives(folder, location);
        }
        // A repository of mods can have addons of these names too.
        return folder.folder("addons")
                .filter(addons -> addons.folder("data")
                        .filter(data -> isGamesOwn(data, location.resolve(data.name())))
                        .isPresent())
                .flatMap(addons -> reforgerAddons(addons, location.resolve(addons.name())));
    }

    private static boolean isGamesOwn(ResourceFolder addon, Path location) {
        return ReforgerMods.in(addon, location)
                .map(GameData::isAddonOfGame)
                .orElse(!addon.files("pak").isEmpty());
    }

    /** One folder with the game's files, packed or not, or just its scripts. */
    static Optional<Mod> extractedIn(ResourceFolder folder, Path location) {
        Optional<Dialect> direct = ModuleKind.heldBy(folder, ModuleKind.SCRIPTS);
        Optional<Dialect> below =
                folder.folder(ModuleKind.SCRIPTS).flatMap(scripts -> ModuleKind.heldBy(scripts, ModuleKind.SCRIPTS));
        List<ResourceFile> databases =
                folder.file(ResourceDatabase.FILE_NAME).stream().toList();
        boolean resources = !databases.isEmpty() || !folder.files("pak").isEmpty() || LooseFiles.holdsResources(folder);
        if (below.isEmpty() && direct.isEmpty() && !resources) {
            return Optional.empty();
        }
        String prefix = below.isEmpty() && !resources ? ModuleKind.SCRIPTS : "";
        ModFiles files = new ModFiles(folder.files("pak"), List.of(new Part(location, prefix, folder.asSource())));
        return Optional.of(game(location, below.or(() -> direct).orElse(Dialect.REFORGER), files, databases));
    }

    private static Optional<Mod> reforgerAddons(ResourceFolder addons, Path location) {
        List<ResourceFile> archives = new ArrayList<>();
        List<ResourceFile> databases = new ArrayList<>();
        List<Part> folders = new ArrayList<>();
        for (String name : REFORGER_ADDONS) {
            addons.folder(name).ifPresent(addon -> {
                archives.addAll(addon.files("pak"));
                addon.file(ResourceDatabase.FILE_NAME).ifPresent(databases::add);
                folders.add(new Part(location.resolve(addon.name()), "", addon.asSource()));
            });
        }
        boolean extracted = addons.folder("data/" + ModuleKind.SCRIPTS).isPresent();
        if (archives.isEmpty() && databases.isEmpty() && !extracted) {
            return Optional.empty();
        }
        return Optional.of(game(location, Dialect.REFORGER, new ModFiles(archives, folders), databases));
    }

    /** Extra maps have an {@code addons} folder of their own; so have mods, whose names start with a sign. */
    private static Optional<Mod> dayzArchives(ResourceFolder install, Path location) {
        List<ResourceFile> archives = new ArrayList<>(install.files("pbo"));
        for (ResourceFolder inner : install.folders()) {
            if (inner.name().equalsIgnoreCase("dta") || inner.name().equalsIgnoreCase("addons")) {
                archives.addAll(inner.files("pbo"));
            } else if (Character.isLetter(inner.name().charAt(0))
                    && inner.file("meta.cpp").isEmpty()) {
                inner.folder("addons").ifPresent(addons -> archives.addAll(addons.files("pbo")));
            }
        }
        return archives.isEmpty()
                ? Optional.empty()
                : Optional.of(game(location, Dialect.DAYZ, new ModFiles(archives, List.of()), List.of()));
    }

    private static Mod game(Path location, Dialect dialect, ModFiles files, List<ResourceFile> databases) {
        return new Mod(location, dialect, Mod.Kind.GAME, Manifest.named(dialect.gameName()), files, databases);
    }
}
