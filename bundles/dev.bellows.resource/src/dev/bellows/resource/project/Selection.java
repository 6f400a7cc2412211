package dev.bellows.resource.project;

import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What lies at the paths that the user gave.
 *
 * @param checked the mods that the user pointed at or into
 * @param bystanders downloads and copies of the game that lie among source: there to be used, not to be checked
 * @param modless the paths at which no mod was found
 * @param settings for each path and each checked mod that has some, its settings
 */
record Selection(
        List<Path> paths, List<Mod> checked, List<Mod> bystanders, List<Path> modless, Map<Path, Settings> settings) {
    /** The paths are absolute and exist. */
    static Selection at(List<Path> paths) {
        Map<Path, Mod> checked = new LinkedHashMap<>();
        List<Mod> bystanders = new ArrayList<>();
        List<Path> modless = new ArrayList<>();
        ModFinder finder = new ModFinder();
        for (Path path : paths) {
            List<Mod> found = finder.at(path);
            boolean source = found.stream().anyMatch(Mod::isSource);
            boolean mods = found.stream().anyMatch(mod -> !mod.isGame());
            for (Mod mod : found) {
                if (source && !mod.isSource() || mods && mod.isGame()) {
                    bystanders.add(mod);
                } else {
                    checked.putIfAbsent(mod.location(), mod);
                }
            }
            if (found.isEmpty()) {
                modless.add(path);
            }
        }
        bystanders.removeIf(mod -> checked.containsKey(mod.location()));
        List<Path> holders = new ArrayList<>(paths);
        holders.addAll(checked.keySet());
        return new Selection(paths, List.copyOf(checked.values()), bystanders, modless, settingsOf(holders));
    }

    /** Each settings file is read once. */
    private static Map<Path, Settings> settingsOf(List<Path> holders) {
        Map<Path, Settings> byFile = new LinkedHashMap<>();
        Map<Path, Settings> byHolder = new LinkedHashMap<>();
        for (Path holder : holders) {
            Settings.nearestFile(holder)
                    .ifPresent(file -> byHolder.put(holder, byFile.computeIfAbsent(file, Settings::read)));
        }
        return byHolder;
    }

    /** With a loose mod for each path that has files outside every mod. */
    Selection withLooseMods(Dialect dialect) {
        List<Mod> all = new ArrayList<>(checked);
        for (Path path : paths) {
            if (all.stream().noneMatch(mod -> path.startsWith(mod.location()))) {
                all.add(LooseFiles.at(path, dialect));
            }
        }
        return new Selection(paths, List.copyOf(all), bystanders, modless, settings);
    }

    List<Settings> allSettings() {
        return settings.values().stream().distinct().toList();
    }

    /** The settings of the innermost mod or path that holds a location. */
    Optional<Settings> settingsFor(Path location) {
        for (Path above = location; above != null; above = above.getParent()) {
            Settings found = settings.get(above);
            if (found != null) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    /** Whether a location lies at one of the paths and in no bystander. */
    boolean covers(Path location) {
        return paths.stream().anyMatch(location::startsWith)
                && bystanders.stream()
                        .map(Mod::location)
                        .noneMatch(other -> location.startsWith(other) && !paths.contains(other));
    }

    /** The part of a mod's tree that the paths cover, as far as those are folders. */
    List<ResourceFolder> foldersIn(Mod mod) {
        if (paths.stream().anyMatch(mod.location()::startsWith)) {
            return List.of(mod.files());
        }
        return paths.stream().flatMap(path -> mod.folderAt(path).stream()).toList();
    }

    /** The scripts that count wherever they lie: those far from any mod, and those that start a mission. */
    List<Path> looseScripts() {
        List<ResourceFile> scripts = new ArrayList<>();
        modless.forEach(path -> scripts.addAll(LooseFiles.scriptsAt(path)));
        checked.stream()
                .filter(mod -> mod.isLoose() && mod.dialect() == Dialect.DAYZ)
                .flatMap(mod -> foldersIn(mod).stream())
                .forEach(root -> root.walk(folder -> {
                    folder.file(ScriptModules.MISSION_SCRIPT)
                            .filter(init -> checked.stream()
                                    .noneMatch(mod ->
                                            !mod.isLoose() && init.location().startsWith(mod.location())))
                            .ifPresent(scripts::add);
                    return true;
                }));
        return scripts.stream().map(ResourceFile::location).toList();
    }
}
