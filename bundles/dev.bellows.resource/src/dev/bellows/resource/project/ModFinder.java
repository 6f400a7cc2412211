package dev.bellows.resource.project;

import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the mods at, below and around a path. */
final class ModFinder {
    /** A shell expands a wildcard to many files of one folder, whose mod is read once. */
    private final Map<Path, Optional<Mod>> aroundFilesIn = new HashMap<>();

    /** The mod that a file or folder is part of, and the mods below the folder. */
    List<Mod> at(Path path) {
        if (!Files.isDirectory(path)) {
            ResourceFile file = ResourceFile.onDisk(path);
            if (file.extension().equals("pbo")) {
                return List.of(DayzMods.ofArchive(file));
            }
            Optional<Mod> around = aroundFilesIn.computeIfAbsent(path.getParent(), _ -> around(path));
            boolean lonePak = file.extension().equals("pak")
                    && around.filter(mod -> mod.kind() == Mod.Kind.PACKED).isEmpty();
            return lonePak
                    ? List.of(ReforgerMods.ofArchive(file))
                    : around.stream().toList();
        }
        List<Mod> below = below(path, Integer.MAX_VALUE);
        if (below.stream().anyMatch(mod -> mod.dialect() == Dialect.REFORGER && mod.hasProjectFile())) {
            return below;
        }
        Optional<Mod> around = around(path).filter(mod -> mod.hasProjectFile() || below.isEmpty());
        return around.map(List::of).orElse(below);
    }

    /** The mods in a folder and up to {@code depth} levels below it. */
    static List<Mod> below(Path folder, int depth) {
        List<Mod> found = new ArrayList<>();
        search(ResourceFolder.onDisk(folder), folder, depth, false, found);
        // A DayZ config can list folders beside its own, and what no config lists is not loaded.
        if (found.stream().anyMatch(mod -> mod.dialect() == Dialect.DAYZ && mod.kind() == Mod.Kind.SOURCE)) {
            found.removeIf(mod -> mod.dialect() == Dialect.DAYZ && mod.kind() == Mod.Kind.MODULES);
        }
        return found;
    }

    static String nameOf(Path location) {
        Path name = location.getFileName();
        return name == null ? location.toString() : name.toString();
    }

    /** Inside a Reforger mod, only a project file starts another. */
    private static void search(ResourceFolder folder, Path location, int depth, boolean inMod, List<Mod> mods) {
        Optional<Mod> installed = inMod ? Optional.empty() : GameData.installedIn(folder, location);
        if (installed.isPresent()) {
            mods.add(installed.get());
            if (installed.get().dialect() == Dialect.REFORGER) {
                return;
            }
        }
        Optional<Mod> reforger = ofProjectFile(folder, location);
        reforger.ifPresent(mods::add);
        if (!inMod && reforger.isEmpty() && installed.isEmpty()) {
            if (DayzConfigs.declaresAddon(folder)) {
                mods.add(DayzMods.ofFolder(folder, location));
                return;
            }
            folder.files("pbo").forEach(pbo -> mods.add(DayzMods.ofArchive(pbo)));
            folder.files("pak").forEach(pak -> mods.add(ReforgerMods.ofArchive(pak)));
            if (searchModules(folder, location, mods)) {
                return;
            }
        }
        for (ResourceFolder inner : depth > 0 ? folder.folders() : List.<ResourceFolder>of()) {
            if (installed.isEmpty() || inner.name().startsWith("@")) {
                search(inner, location.resolve(inner.name()), depth - 1, inMod || reforger.isPresent(), mods);
            }
        }
    }

    private static Optional<Mod> ofProjectFile(ResourceFolder folder, Path location) {
        return ReforgerMods.in(folder, location)
                .map(mod -> GameData.isAddonOfGame(mod)
                        ? GameData.extractedIn(folder, location).orElse(mod)
                        : mod);
    }

    private static boolean searchModules(ResourceFolder folder, Path location, List<Mod> mods) {
        boolean configBelow = folder.folder(ModuleKind.SCRIPTS)
                .filter(DayzConfigs::declaresAddon)
                .isPresent();
        Optional<Mod> mod = configBelow ? Optional.empty() : ofModules(folder, location);
        if (mod.isEmpty() || !mod.get().isGame() && hasProjectFileBelow(folder)) {
            return false;
        }
        mods.add(mod.get());
        return true;
    }

    private static boolean hasProjectFileBelow(ResourceFolder folder) {
        return folder.allFiles().stream()
                .anyMatch(
                        file -> file.extension().equals("gproj") || file.name().equalsIgnoreCase("config.cpp"));
    }

    /** A folder with no project file that holds the folders of script modules, itself or in {@code scripts}. */
    private static Optional<Mod> ofModules(ResourceFolder folder, Path location) {
        Optional<ResourceFolder> scripts = folder.folder(ModuleKind.SCRIPTS);
        Optional<Dialect> below = scripts.flatMap(inner -> ModuleKind.heldBy(inner, ModuleKind.SCRIPTS));
        Optional<Dialect> dialect = below.or(() -> ModuleKind.heldBy(folder, nameOf(location)));
        if (dialect.isEmpty()) {
            return Optional.empty();
        }
        if (ModuleKind.areTheGames(below.isPresent() ? scripts.orElse(folder) : folder)) {
            return GameData.extractedIn(folder, location);
        }
        ModFiles files = ModFiles.of(location, below.isPresent() ? "" : ModuleKind.SCRIPTS, folder.asSource());
        return Optional.of(
                new Mod(location, dialect.get(), Mod.Kind.MODULES, Manifest.named(nameOf(location)), files, List.of()));
    }

    /** The nearest Reforger project above a path, or the outermost DayZ config, or else the nearest script modules. */
    private static Optional<Mod> around(Path path) {
        Optional<Mod> found = Optional.empty();
        for (Path above = path.getParent(); above != null; above = above.getParent()) {
            ResourceFolder folder = ResourceFolder.onDisk(above);
            Optional<Mod> reforger = ofProjectFile(folder, above);
            if (reforger.isPresent()) {
                return reforger;
            }
            if (DayzConfigs.declaresAddon(folder)) {
                found = Optional.of(DayzMods.ofFolder(folder, above));
            } else if (found.isEmpty() && isInModule(above.relativize(path))) {
                found = ofModules(folder, above);
            }
            if (Files.exists(above.resolve(".git"))) {
                break;
            }
        }
        return found;
    }

    private static boolean isInModule(Path relative) {
        String first = relative.getName(0).toString();
        return List.of(Dialect.values()).stream()
                .flatMap(dialect -> ModuleKind.of(dialect).stream())
                .flatMap(module -> module.folders().stream())
                .anyMatch(folder -> folder.split("/")[0].equalsIgnoreCase(first));
    }
}
