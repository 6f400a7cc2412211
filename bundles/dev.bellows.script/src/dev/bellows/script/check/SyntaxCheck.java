package dev.bellows.script.check;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.project.Project;
import dev.bellows.script.syntax.Include;
import dev.bellows.script.syntax.ParsedScript;
import dev.bellows.script.syntax.ScriptParser;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Parses the checked scripts and keeps nothing of them. */
final class SyntaxCheck {
    private final Project project;
    private final ScriptFiles files;
    private final ScriptParser parser;
    private final Progress progress;

    SyntaxCheck(Project project, ScriptFiles files, Progress progress) {
        this.project = project;
        this.files = files;
        this.parser = new ScriptParser(project.dialect());
        this.progress = progress;
    }

    List<Diagnostic> run() {
        Sources sources = new Sources(project, files, parser);
        List<Source> wanted = new ArrayList<>();
        for (Build build : sources.builds()) {
            ScriptParser.prepare();
            sources.of(build, false, progress).stream().filter(Source::checked).forEach(wanted::add);
        }
        progress.begin("Parsing scripts", wanted.size());
        Set<Path> seen = ConcurrentHashMap.newKeySet();
        wanted.forEach(source -> seen.add(source.location()));
        List<Diagnostic> found = wanted.parallelStream()
                .filter(_ -> !progress.isCancelled())
                .flatMap(source -> {
                    progress.step();
                    return check(source.script(), source.flags(), seen).stream();
                })
                .toList();
        progress.stopIfCancelled();
        return found;
    }

    /** Checks a script and those that it includes whole and that nothing else has reached. */
    private List<Diagnostic> check(ScriptFile first, Set<String> flags, Set<Path> seen) {
        List<Diagnostic> found = new ArrayList<>();
        Deque<ScriptFile> waiting = new ArrayDeque<>(List.of(first));
        while (!waiting.isEmpty()) {
            ScriptFile script = waiting.removeFirst();
            SourceText text = script.text();
            script.release();
            Diagnostic refusal = script.refusal();
            if (refusal != null) {
                found.add(refusal);
            }
            ParsedScript parsed = parser.parse(text.text(), flags);
            parsed.problems()
                    .forEach(problem -> found.add(text.locate(script.file().location(), problem)));
            for (Include include : parsed.directives().includes()) {
                Includes.find(project, script.file(), include.path())
                        .filter(file -> include.isOutside(parsed.tree().getDeclarations()) && seen.add(file.location()))
                        .ifPresent(file -> waiting.add(new ScriptFile(file)));
            }
        }
        return found;
    }
}
