package dev.bellows.resource.project;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.resource.config.Config;
import dev.bellows.resource.config.ConfigClass;
import dev.bellows.resource.config.ConfigClass.Value;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.files.ResourcePaths;
import dev.bellows.resource.project.Manifest.Requirement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gathers what the configs in one tree of a DayZ mod say. */
public final class DayzConfigs {
    private final Set<String> ids = new HashSet<>();
    private final List<Requirement> requirements = new ArrayList<>();
    private final List<String> modNames = new ArrayList<>();
    private final List<String> defines = new ArrayList<>();
    private final Map<String, List<String>> scriptFolders = new HashMap<>();
    private final List<Diagnostic> problems = new ArrayList<>();

    private DayzConfigs() {}

    /** Reads a config of a tree, with what it includes from that tree. */
    public static Config read(ResourceFile file, ResourceFolder root) throws UnreadableFileException {
        return Config.read(file, path -> included(file, path, root));
    }

    /** The text that a config includes: beside it, or under the mod's prefix, whatever that is. */
    public static Optional<String> included(ResourceFile from, String path, ResourceFolder root) {
        Optional<ResourceFile> file = root.file(from.path() + "/../" + path);
        List<String> segments = ResourcePaths.segments(path);
        for (int skipped = 0; file.isEmpty() && skipped < segments.size(); skipped++) {
            file = root.file(String.join("/", segments.subList(skipped, segments.size())));
        }
        try {
            return file.isPresent() ? Optional.of(file.get().text().text()) : Optional.empty();
        } catch (UnreadableFileException refusal) {
            return Optional.empty();
        }
    }

    /** The config of a folder. In source, a binarised one beside the text is a leftover of packing. */
    static Optional<ResourceFile> fileIn(ResourceFolder folder) {
        Optional<ResourceFile> binarised = folder.file("config.bin");
        return binarised
                .filter(ResourceFile::isPacked)
                .or(() -> folder.file("config.cpp"))
                .or(() -> binarised);
    }

    /** Whether a folder has a config that declares an addon; a C++ program can have a file of that name too. */
    static boolean declaresAddon(ResourceFolder folder) {
        Optional<ResourceFile> file = fileIn(folder);
        try {
            if (file.isEmpty()) {
                return false;
            }
            Config config = read(file.get(), folder);
            return config.root().find("CfgPatches").isPresent()
                    || config.root().find("CfgMods").isPresent()
                    || config.source().text().contains("CfgPatches");
        } catch (UnreadableFileException refusal) {
            return ModuleKind.heldBy(folder, "").isPresent()
                    || folder.folder(ModuleKind.SCRIPTS).isPresent();
        }
    }

    static Manifest manifest(ResourceFolder root, String fallbackName) {
        DayzConfigs all = new DayzConfigs();
        root.walk(folder -> {
            fileIn(folder).ifPresent(file -> all.add(file, root));
            return true;
        });
        all.requirements.removeIf(requirement -> all.ids.contains(requirement.id()));
        String name = all.modNames.isEmpty() ? fallbackName : all.modNames.getFirst();
        return new Manifest(name, all.ids, all.requirements, all.defines, all.scriptFolders, all.problems);
    }

    private void add(ResourceFile file, ResourceFolder root) {
        try {
            add(read(file, root), file);
        } catch (UnreadableFileException refusal) {
            problems.add(refusal.about(file.location()));
        }
    }

    private void add(Config config, ResourceFile file) {
        List<ConfigClass> mods = config.root().classesOf("CfgMods");
        for (ConfigClass patch : config.root().classesOf("CfgPatches")) {
            ids.add(Manifest.idOf(patch.name()));
            // What a config without scripts needs is models and textures, which change neither order nor names.
            for (Value addon : mods.isEmpty() ? List.<Value>of() : patch.values("requiredAddons")) {
                if (!isTheGames(Manifest.idOf(addon.text()))) {
                    requirements.add(new Requirement(addon.text(), file.location(), config.source(), addon.offset()));
                }
            }
        }
        mods.forEach(this::addMod);
    }

    /** The game defines the name of each mod as a flag. */
    private void addMod(ConfigClass mod) {
        modNames.add(mod.name());
        defines.add(mod.name());
        mod.values("defines").forEach(flag -> defines.add(flag.text()));
        for (ModuleKind module : ModuleKind.of(Dialect.DAYZ)) {
            mod.find("defs")
                    .flatMap(defs -> defs.find(module.configClass()))
                    .map(listed -> listed.values("files"))
                    .orElse(List.of())
                    .forEach(path -> scriptFolders
                            .computeIfAbsent(module.name(), _ -> new ArrayList<>())
                            .add(path.text()));
        }
    }

    private static boolean isTheGames(String id) {
        return id.isEmpty() || id.startsWith("DZ_");
    }
}
