package dev.bellows.script.check;

import dev.bellows.core.io.Progress;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ScriptModule;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.syntax.ScriptParser;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lists the scripts of a build in load order, each with the flags that the files before it leave in force. */
final class Sources {
    private final Project project;
    private final ScriptFiles files;
    private final ScriptParser parser;

    Sources(Project project, ScriptFiles files, ScriptParser parser) {
        this.project = project;
        this.files = files;
        this.parser = parser;
    }

    /** The builds that have a file to check. */
    Set<Build> builds() {
        Set<Build> builds = EnumSet.noneOf(Build.class);
        Set<String> defines = project.defines();
        for (ScriptModule module : project.scriptModules()) {
            if (module.layers().stream()
                    .anyMatch(layer -> isChecked(layer.mod())
                            && layer.files().stream().anyMatch(file -> project.isChecked(file.location())))) {
                builds.add(Build.of(module, defines));
            }
        }
        return builds;
    }

    /** @param withLibraries false to leave out the mods that are not checked, and the modules of other builds */
    List<Source> of(Build build, boolean withLibraries, Progress progress) {
        List<Source> sources = new ArrayList<>();
        List<ScriptModule> modules = project.scriptModules();
        Set<String> defines = project.defines();
        for (int rank = 0; rank < modules.size(); rank++) {
            ScriptModule module = modules.get(rank);
            boolean ours = Build.of(module, defines) == build;
            List<ScriptModule.Layer> layers = module.layers().stream()
                    .filter(layer -> withLibraries || ours && isChecked(layer.mod()))
                    .toList();
            readAhead(layers, progress);
            Set<String> flags = build.flags(project, module);
            for (ScriptModule.Layer layer : layers) {
                boolean guessed = layer.mod().isLoose() && !module.name().equals(ScriptModule.INIT);
                Unit.Module placed = new Unit.Module(module.name(), guessed ? Unit.Module.GUESSED : rank);
                boolean wanted = ours && isChecked(layer.mod());
                for (ResourceFile file : layer.files()) {
                    ScriptFile script = files.get(file);
                    sources.add(new Source(
                            script, layer.mod(), placed, flags, wanted && project.isChecked(file.location())));
                    flags = joined(flags, script.defines(parser, flags));
                }
            }
        }
        return sources;
    }

    /** Flags must be followed from file to file on one thread, so the reading is done beforehand on all. */
    private void readAhead(List<ScriptModule.Layer> layers, Progress progress) {
        List<ScriptFile> unread = new ArrayList<>();
        for (ScriptModule.Layer layer : layers) {
            for (ResourceFile file : layer.files()) {
                ScriptFile script = files.get(file);
                if (!script.isIndexed()) {
                    unread.add(script);
                }
            }
        }
        unread.parallelStream().filter(_ -> !progress.isCancelled()).forEach(ScriptFile::text);
        progress.stopIfCancelled();
    }

    static Set<String> joined(Set<String> flags, Collection<String> defined) {
        if (flags.containsAll(defined)) {
            return flags;
        }
        Set<String> all = new HashSet<>(flags);
        all.addAll(defined);
        return Collections.unmodifiableSet(all);
    }

    private boolean isChecked(Mod mod) {
        return project.checkedMods().contains(mod);
    }
}
