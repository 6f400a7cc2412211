package dev.bellows.resource.project;

import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.files.ResourcePaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where the new scripts of a mod belong. */
public final class ScriptFolders {
    private ScriptFolders() {}

    /** The folder of a module, which need not exist. Empty when a DayZ mod's config lists no folder for it. */
    public static Optional<Path> of(Mod mod, String module) {
        if (mod.dialect() == Dialect.DAYZ && mod.hasProjectFile()) {
            return mod.manifest().scriptFolders().getOrDefault(module, List.of()).stream()
                    .flatMap(listed -> endOf(ResourcePaths.segments(listed), mod).stream())
                    .findFirst();
        }
        return ModuleKind.of(mod.dialect()).stream()
                .filter(kind -> kind.name().equals(module))
                .findFirst()
                .map(kind -> conventional(mod, kind));
    }

    /** A listed path starts with the mod's prefix, which its sources need not have. */
    private static Optional<Path> endOf(List<String> segments, Mod mod) {
        for (int skipped = 0; skipped < segments.size(); skipped++) {
            Optional<ResourceFolder> folder =
                    mod.files().folder(String.join("/", segments.subList(skipped, segments.size())));
            if (folder.isPresent()) {
                return Optional.of(mod.location().resolve(folder.get().path()));
            }
        }
        return Optional.empty();
    }

    private static Path conventional(Mod mod, ModuleKind kind) {
        String name = kind.folders().stream()
                .filter(folder -> !folder.endsWith("Common"))
                .findFirst()
                .orElseThrow();
        Optional<ResourceFolder> scripts = mod.files().folder(ModuleKind.SCRIPTS);
        Path holder = scripts.map(folder -> mod.location().resolve(folder.path()))
                .map(folder -> Files.isDirectory(folder) ? folder : mod.location())
                .orElse(mod.location().resolve("Scripts"));
        return holder.resolve(scripts.flatMap(folder -> folder.folder(name))
                .map(ResourceFolder::name)
                .orElse(name));
    }
}
