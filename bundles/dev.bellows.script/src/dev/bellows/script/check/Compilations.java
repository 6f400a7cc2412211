package dev.bellows.script.check;

import dev.bellows.core.io.Limits;
import dev.bellows.core.io.Progress;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ScriptModule;
import dev.bellows.script.index.FileSymbols;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.syntax.ScriptParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Indexes what is not indexed yet, and sorts the scripts of a project into compilations. */
final class Compilations {
    private final Project project;
    private final ScriptFiles files;
    private final ScriptParser parser;
    private final Progress progress;
    private final Map<Mod, Boolean> seesAll = new HashMap<>();

    Compilations(Project project, ScriptFiles files, ScriptParser parser, Progress progress) {
        this.project = project;
        this.files = files;
        this.parser = parser;
        this.progress = progress;
    }

    /** The game's build first, then one for each DayZ mission, and the editor's if it has something to check. */
    List<Compilation> all() {
        Sources sources = new Sources(project, files, parser);
        List<Compilation> compilations = new ArrayList<>();
        Set<Build> builds = sources.builds();
        builds.add(Build.GAME);
        for (Build build : builds) {
            files.restoreLibraries(project);
            List<Source> listed = sources.of(build, true, progress);
            index(listed);
            List<Source> shared =
                    listed.stream().filter(source -> !isMission(source)).toList();
            List<Compilation.Part> parts = parts(shared);
            compilations.add(new Compilation(project.dialect(), parts));
            for (Source mission : listed.stream()
                    .filter(source -> isMission(source) && source.checked())
                    .toList()) {
                compilations.add(withMission(parts, mission));
            }
        }
        files.storeLibraries();
        return compilations;
    }

    private void index(List<Source> sources) {
        progress.begin("Reading scripts", sources.size());
        sources.parallelStream().forEach(source -> {
            if (!progress.isCancelled()) {
                source.script().symbols(parser, source.flags(), source.checked() || isCheckedInEditor(source));
                progress.step();
            }
        });
        progress.stopIfCancelled();
    }

    /** The editor's modules have the same flags in both builds, so one tree serves. */
    private boolean isCheckedInEditor(Source source) {
        return Build.isEditors(source.module().name()) && project.checkedMods().contains(source.mod());
    }

    private static boolean isMission(Source source) {
        return source.module().name().equals(ScriptModule.INIT);
    }

    private Compilation withMission(List<Compilation.Part> shared, Source mission) {
        List<Compilation.Part> parts = new ArrayList<>();
        for (Compilation.Part part : shared) {
            Source source = part.source();
            parts.add(new Compilation.Part(
                    new Source(source.script(), source.mod(), source.module(), source.flags(), false), part.unit()));
        }
        parts.addAll(parts(List.of(mission)));
        return new Compilation(project.dialect(), parts);
    }

    private List<Compilation.Part> parts(List<Source> listed) {
        List<Source> sources = new ArrayList<>();
        Set<Path> present = new HashSet<>();
        listed.forEach(source -> present.add(source.location()));
        boolean whole = true;
        for (Source source : listed) {
            whole &= addWithIncluded(source, sources, present, 0);
        }
        List<Mod> checkedMods = project.checkedMods();
        List<Compilation.Part> parts = new ArrayList<>(sources.size());
        for (Source source : sources) {
            Mod mod = source.mod();
            Unit.Origin origin = mod.isGame()
                    ? Unit.Origin.GAME
                    : checkedMods.contains(mod) ? Unit.Origin.CHECKED : Unit.Origin.DEPENDENCY;
            boolean informed = whole && seesAll.computeIfAbsent(mod, this::hasAllItNeeds);
            FileSymbols symbols = source.script().symbols(parser, source.flags(), source.checked());
            String path = mod.isLoose() || mod.isGame()
                    ? source.script().file().path()
                    : mod.name() + "/" + source.script().file().path();
            parts.add(new Compilation.Part(
                    source, new Unit(path, mod.name(), source.module(), origin, informed, symbols)));
        }
        return parts;
    }

    private boolean hasAllItNeeds(Mod mod) {
        return project.hasGameScripts() && project.hasAllDependencies(mod);
    }

    /** Adds a script after those that it includes, and returns whether all of them could be read. */
    private boolean addWithIncluded(Source source, List<Source> sources, Set<Path> present, int depth) {
        boolean whole = true;
        for (String path : source.script()
                .symbols(parser, source.flags(), source.checked())
                .includes()) {
            Optional<ResourceFile> found =
                    Includes.find(project, source.script().file(), path);
            if (found.isEmpty() || depth > Limits.NESTING) {
                whole = false;
            } else if (present.add(found.get().location())) {
                boolean checked =
                        source.checked() && project.isChecked(found.get().location());
                Source included =
                        new Source(files.get(found.get()), source.mod(), source.module(), source.flags(), checked);
                whole &= addWithIncluded(included, sources, present, depth + 1);
            }
        }
        sources.add(source);
        return whole && source.script().refusal() == null;
    }
}
