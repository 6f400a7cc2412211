package dev.bellows.script.check;

import dev.bellows.core.io.Limits;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.script.index.FileSymbols;
import dev.bellows.script.syntax.ScriptParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** Puts the files that scripts include before those scripts, and passes the flags that either defines on to the other. */
final class Inclusion {
    private final Project project;
    private final ScriptFiles files;
    private final ScriptParser parser;
    private final List<Source> sources = new ArrayList<>();
    private final Set<Path> present = new HashSet<>();
    private boolean whole = true;

    Inclusion(Project project, ScriptFiles files, ScriptParser parser, List<Source> listed) {
        this.project = project;
        this.files = files;
        this.parser = parser;
        listed.forEach(source -> present.add(source.location()));
        listed.forEach(source -> add(source, 0));
    }

    /** In load order. */
    List<Source> sources() {
        return sources;
    }

    /** Whether every script could be found and read. */
    boolean isWhole() {
        return whole;
    }

    /** Returns the flags that the script and all that it includes define. */
    private List<String> add(Source listed, int depth) {
        Source source = listed;
        List<String> defined = new ArrayList<>();
        Set<String> followed = new HashSet<>();
        for (String path = nextInclude(source, followed); path != null; path = nextInclude(source, followed)) {
            List<String> brought = follow(source, path, depth);
            defined.addAll(brought);
            // A flag that would switch off its own #include is tested before that, as a guard.
            Source informed = source.withFlags(brought);
            source = symbolsOf(informed).includes().contains(path) ? informed : source;
        }
        sources.add(source);
        whole &= source.script().refusal() == null;
        defined.addAll(symbolsOf(source).flags().defined());
        return defined;
    }

    private @Nullable String nextInclude(Source source, Set<String> followed) {
        for (String path : symbolsOf(source).includes()) {
            if (followed.add(path)) {
                return path;
            }
        }
        return null;
    }

    private List<String> follow(Source from, String path, int depth) {
        Optional<ResourceFile> found = Includes.find(project, from.script().file(), path);
        if (found.isEmpty() || depth > Limits.NESTING) {
            whole = false;
            return List.of();
        }
        if (!present.add(found.get().location())) {
            return List.of();
        }
        boolean checked = from.checked() && project.isChecked(found.get().location());
        Source included = new Source(files.get(found.get()), from.mod(), from.module(), from.flags(), checked);
        return add(included.withFlags(symbolsOf(from).flags().defined()), depth + 1);
    }

    private FileSymbols symbolsOf(Source source) {
        return source.script().symbols(parser, source.flags(), source.checked());
    }
}
