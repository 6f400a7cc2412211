package dev.bellows.script.check;

import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ScriptModule;
import dev.bellows.script.index.FileSymbols;
import dev.bellows.script.index.IndexCache;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The scripts of a project by location, remembered from one check to the next and, for libraries, on disk. */
final class ScriptFiles {
    private static final int MOST_VARIANTS = 8;

    private record Library(String name, String version, List<ScriptFile> files) {}

    private final IndexCache cache;
    private final Map<Path, ScriptFile> byLocation = new HashMap<>();
    private final Map<Path, Library> libraries = new HashMap<>();

    ScriptFiles(IndexCache cache) {
        this.cache = cache;
    }

    ScriptFile get(ResourceFile file) {
        return byLocation.computeIfAbsent(file.location(), _ -> new ScriptFile(file));
    }

    /** Forgets these files, and all that lay in these folders or archives. */
    void forget(Set<Path> locations) {
        for (Path location : locations) {
            if (byLocation.remove(location) == null) {
                byLocation.keySet().removeIf(known -> known.startsWith(location));
            }
            libraries.keySet().removeIf(library -> location.startsWith(library) && !isScriptless(location));
        }
    }

    private static boolean isScriptless(Path location) {
        return !location.toString().toLowerCase(Locale.ROOT).endsWith(".c");
    }

    /** Gives the files of the game and of the mods that are not checked their symbols from the cache. */
    void restoreLibraries(Project project) {
        Map<Mod, Map<Path, ResourceFile>> scripts = new LinkedHashMap<>();
        List<Mod> checked = project.checkedMods();
        for (ScriptModule module : project.scriptModules()) {
            for (ScriptModule.Layer layer : module.layers()) {
                if (!checked.contains(layer.mod())
                        && !libraries.containsKey(layer.mod().location())) {
                    Map<Path, ResourceFile> files = scripts.computeIfAbsent(layer.mod(), _ -> new LinkedHashMap<>());
                    layer.files().forEach(file -> files.put(file.location(), file));
                }
            }
        }
        scripts.forEach((mod, files) -> restore(mod, files.values()));
    }

    private void restore(Mod mod, Collection<ResourceFile> scripts) {
        Library library = new Library(
                mod.location().toString(),
                version(mod, scripts),
                scripts.stream().map(this::get).toList());
        libraries.put(mod.location(), library);
        List<List<FileSymbols>> cached =
                cache.load(library.name(), library.version()).orElse(List.of());
        if (cached.size() == library.files().size()) {
            for (int i = 0; i < cached.size(); i++) {
                library.files().get(i).restore(cached.get(i));
            }
        }
    }

    /** Stores the libraries of which something new was learnt, unless a file of theirs could not be read. */
    void storeLibraries() {
        for (Library library : libraries.values()) {
            List<ScriptFile> files = library.files();
            if (files.stream().anyMatch(ScriptFile::hasNewVariant)
                    && files.stream().allMatch(file -> file.refusal() == null)) {
                cache.store(
                        library.name(),
                        library.version(),
                        files.stream()
                                .map(file -> file.variantsToStore(MOST_VARIANTS))
                                .toList());
            }
        }
    }

    /** A digest of the names, sizes and times of the scripts; none of them is read for it. */
    private static String version(Mod mod, Collection<ResourceFile> scripts) {
        long digest = 0;
        for (ResourceFile script : scripts) {
            digest = mix(mix(mix(digest, script.path().hashCode()), script.size()), script.modified());
        }
        return mod.dialect() + " " + scripts.size() + " " + Long.toHexString(digest);
    }

    private static long mix(long digest, long value) {
        return Long.rotateLeft((digest ^ value) * 0x9e3779b97f4a7c15L, 29);
    }
}
