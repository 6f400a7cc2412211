package dev.bellows.resource.project;

import dev.bellows.resource.files.FolderSource;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.project.ScriptModule.Layer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Sorts the scripts of a project into the game's modules. */
final class ScriptModules {
    static final String MISSION_SCRIPT = "init.c";

    private final Project project;

    /** DayZ has one tree of all mods, so a mod can add to another's folder or replace a file in it. */
    private final ResourceFolder sharedTree;

    private ScriptModules(Project project) {
        this.project = project;
        this.sharedTree = ResourceFolder.of(FolderSource.merged(project.mods().stream()
                .filter(Mod::hasProjectFile)
                .map(Mod::mounted)
                .toList()));
    }

    /** @param loose the scripts that count even if no module's folder holds them */
    static List<ScriptModule> of(Project project, List<ResourceFile> loose) {
        ScriptModules sorter = new ScriptModules(project);
        List<ScriptModule> modules = new ArrayList<>();
        ModuleKind.of(project.dialect()).forEach(kind -> modules.add(sorter.module(kind)));
        if (!loose.isEmpty()) {
            sorter.addLoose(loose, modules);
        }
        return List.copyOf(modules);
    }

    private ScriptModule module(ModuleKind kind) {
        Set<Path> seen = new HashSet<>();
        List<Layer> layers = new ArrayList<>();
        for (Mod mod : project.mods()) {
            List<ResourceFile> files = filesOf(mod, kind).stream()
                    .filter(file -> file.extension().equals("c") && seen.add(file.location()))
                    .toList();
            if (!files.isEmpty()) {
                layers.add(new Layer(mod, files));
            }
        }
        return new ScriptModule(kind.name(), List.copyOf(layers));
    }

    private List<ResourceFile> filesOf(Mod mod, ModuleKind kind) {
        List<ResourceFile> files = new ArrayList<>();
        if (mod.isLoose() || mod.dialect() != project.dialect()) {
            return files;
        }
        if (mod.dialect() == Dialect.DAYZ && mod.hasProjectFile()) {
            for (String path : mod.manifest().scriptFolders().getOrDefault(kind.name(), List.of())) {
                sharedTree.file(path).ifPresent(files::add);
                sharedTree.folder(path).ifPresent(folder -> files.addAll(folder.allFiles()));
            }
            return files;
        }
        for (String path : kind.folders()) {
            mod.files().folder(ModuleKind.SCRIPTS + "/" + path).ifPresent(folder -> files.addAll(folder.allFiles()));
        }
        return files;
    }

    private void addLoose(List<ResourceFile> loose, List<ScriptModule> modules) {
        Set<Path> placed = modules.stream()
                .flatMap(module -> module.files().stream())
                .map(ResourceFile::location)
                .collect(Collectors.toCollection(HashSet::new));
        List<ResourceFile> rest = new ArrayList<>(
                loose.stream().filter(file -> placed.add(file.location())).toList());
        List<ResourceFile> missions = rest.stream().filter(this::startsMission).toList();
        // The other scripts of a mission are read only where its init.c includes them.
        missions.forEach(init ->
                rest.removeIf(file -> file.location().startsWith(init.location().getParent())));
        String name = ModuleKind.forLooseScripts(project.dialect());
        modules.replaceAll(module -> module.name().equals(name) ? extended(module, rest) : module);
        missions.forEach(init -> modules.add(extended(new ScriptModule(ScriptModule.INIT, List.of()), List.of(init))));
    }

    private boolean startsMission(ResourceFile script) {
        return project.dialect() == Dialect.DAYZ && script.name().equalsIgnoreCase(MISSION_SCRIPT);
    }

    private ScriptModule extended(ScriptModule module, List<ResourceFile> scripts) {
        List<Layer> layers = new ArrayList<>(module.layers());
        for (Mod mod : project.mods()) {
            List<ResourceFile> own = scripts.stream()
                    .filter(file -> project.modOf(file.location()).equals(Optional.of(mod)))
                    .toList();
            if (!own.isEmpty()) {
                layers.add(new Layer(mod, own));
            }
        }
        return new ScriptModule(module.name(), List.copyOf(layers));
    }
}
