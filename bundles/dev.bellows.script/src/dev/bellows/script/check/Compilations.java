package dev.bellows.script.check;

import dev.bellows.core.io.Progress;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ScriptModule;
import dev.bellows.script.index.FileSymbols;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.syntax.ScriptParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Indexes what is not indexed yet, and sorts the scripts of a project into compilations. */
final class Compilations {
    private final Project project;
    private final ScriptFiles files;
    private final ScriptParser parser;
    private final Progress progress;
    private final Map<Mod, Boolean> seesAll = new HashMap<>();
    private final Map<Mod, Set<String>> strangers = new HashMap<>();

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
        Inclusion inclusion = new Inclusion(project, files, parser, listed);
        List<Source> sources = inclusion.sources();
        List<Mod> checkedMods = project.checkedMods();
        List<Compilation.Part> parts = new ArrayList<>(sources.size());
        for (Source source : sources) {
            Mod mod = source.mod();
            Unit.Origin origin = mod.isGame()
                    ? Unit.Origin.GAME
                    : checkedMods.contains(mod) ? Unit.Origin.CHECKED : Unit.Origin.DEPENDENCY;
            boolean informed = inclusion.isWhole() && seesAll.computeIfAbsent(mod, this::hasAllItNeeds);
            FileSymbols symbols = source.script().symbols(parser, source.flags(), source.checked());
            String path = mod.isLoose() || mod.isGame()
                    ? source.script().file().path()
                    : mod.name() + "/" + source.script().file().path();
            parts.add(new Compilation.Part(
                    source,
                    new Unit(path, mod.name(), source.module(), origin, informed, symbols)
                            .among(strangers.computeIfAbsent(mod, this::strangersTo))));
        }
        return parts;
    }

    /** A DayZ mod that asks for nothing often uses others without saying so, and then may lack what any of them lacks. */
    private boolean hasAllItNeeds(Mod mod) {
        List<Mod> needy = project.dialect() == Dialect.DAYZ && !mod.isGame() && !mod.asksForOthers()
                ? project.mods()
                : List.of(mod);
        return project.hasGameScripts() && needy.stream().allMatch(project::hasAllDependencies);
    }

    /** Only Reforger's project files must name all that a mod uses. An absent dependency may ask for any other. */
    private Set<String> strangersTo(Mod mod) {
        if (project.dialect() != Dialect.REFORGER || !mod.hasProjectFile() || !project.hasAllDependencies(mod)) {
            return Set.of();
        }
        Set<String> names = project.mods().stream().map(Mod::name).collect(Collectors.toCollection(HashSet::new));
        project.visibleFrom(mod).forEach(visible -> names.remove(visible.name()));
        return Set.copyOf(names);
    }
}
