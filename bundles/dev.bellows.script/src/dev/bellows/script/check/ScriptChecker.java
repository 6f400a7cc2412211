package dev.bellows.script.check;

import dev.bellows.api.files.FileType;
import dev.bellows.api.files.Findings;
import dev.bellows.api.files.ProjectFiles;
import dev.bellows.api.files.SourceFile;
import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.check.ProjectRun;
import dev.bellows.resource.check.ProjectSource;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ScriptModule;
import dev.bellows.script.index.IndexCache;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.syntax.ScriptParser;
import dev.bellows.script.typing.TypedScript;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** The checker of Enforce Script. Between calls it keeps the symbols of every script, but no text and no tree. */
public final class ScriptChecker implements FileType {
    private record Task(Compilation compilation, Compilation.Part part) {
        Path location() {
            return part.source().location();
        }
    }

    private final IndexCache cache;
    private ScriptFiles files;
    private @Nullable Project compiled;
    private List<Compilation> compilations = List.of();
    private volatile List<CompiledScripts> published = List.of();
    /** The compilations and findings of the last check that ran to its end. */
    private List<Compilation> checked = List.of();

    private Map<Path, List<Diagnostic>> findings = Map.of();

    public ScriptChecker() {
        this(IndexCache.standard());
    }

    public ScriptChecker(IndexCache cache) {
        this.cache = cache;
        this.files = new ScriptFiles(cache);
    }

    /** The flags that a file is read with, as far as they are known without reading any script. */
    public static Set<String> flagsOf(Project project, Path location) {
        List<ScriptModule> modules = project.scriptModules();
        ScriptModule holder = modules.stream()
                .filter(module ->
                        module.files().stream().anyMatch(file -> file.location().equals(location)))
                .findFirst()
                .orElse(modules.getFirst());
        return Build.of(holder, project.defines()).flags(project, holder);
    }

    @Override
    public String name() {
        return "scripts";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("c");
    }

    /** An editor's text may also be that of a file that is only included. */
    @Override
    public boolean accepts(SourceFile file) {
        ProjectSource source = ProjectSource.of(file);
        Project project = source.project();
        return source.isUnsaved()
                || project.modLoading(file.location())
                        .filter(project.checkedMods()::contains)
                        .isPresent();
    }

    @Override
    public void checkProjectSyntax(ProjectFiles project) {
        ProjectRun run = ProjectRun.of(project);
        run.report(checkSyntax(run.project(), run.progress()));
    }

    @Override
    public void checkProject(ProjectFiles project) {
        ProjectRun run = ProjectRun.of(project);
        run.report(run.changed()
                .map(changed -> recheck(run.project(), changed, run.progress()))
                .orElseGet(() -> check(run.project(), run.progress())));
    }

    /** The saved scripts are one program, on which {@link #checkProject} reports. */
    @Override
    public void check(SourceFile file, Findings unused) throws IOException {
        ProjectSource source = ProjectSource.of(file);
        if (source.isUnsaved()) {
            checkText(source.project(), source.file(), source.source()).forEach(source::report);
        }
    }

    public List<ResourceFile> files(Project project) {
        List<Mod> mods = project.checkedMods();
        return project.scriptModules().stream()
                .flatMap(module -> module.layers().stream())
                .filter(layer -> mods.contains(layer.mod()))
                .flatMap(layer -> layer.files().stream())
                .filter(file -> project.isChecked(file.location()))
                .toList();
    }

    /** Only what is malformed. Looks at no game and no dependency. */
    public List<Diagnostic> checkSyntax(Project project, Progress progress) {
        return new SyntaxCheck(project, new ScriptFiles(cache), progress).run();
    }

    /** Everything, syntax included. One thread at a time may check. */
    public List<Diagnostic> check(Project project, Progress progress) {
        synchronized (this) {
            files = new ScriptFiles(cache);
        }
        checked = List.of();
        return recheck(project, Set.of(), progress);
    }

    /** Unless a declaration changed, only the changed files are checked, and those whose messages may name places in them. */
    public List<Diagnostic> recheck(Project project, Set<Path> changed, Progress progress) {
        List<Compilation> current = recompile(project, changed, progress);
        boolean same = current.size() == checked.size()
                && IntStream.range(0, current.size())
                        .allMatch(i -> current.get(i).declaresTheSameAs(checked.get(i)));
        Map<Path, List<Diagnostic>> found = new ConcurrentHashMap<>();
        List<Task> tasks = new ArrayList<>();
        for (Task task : tasks(current, Source::checked)) {
            List<Diagnostic> before = same && !changed.contains(task.location()) ? findings.get(task.location()) : null;
            if (before == null
                    || before.stream().anyMatch(finding -> finding.message().contains(".c:"))) {
                tasks.add(task);
            } else {
                found.put(task.location(), before);
            }
        }
        ScriptParser parser = new ScriptParser(project.dialect());
        progress.begin("Checking scripts", tasks.size());
        tasks.parallelStream().forEach(task -> {
            if (!progress.isCancelled()) {
                found.merge(
                        task.location(),
                        diagnose(project, task, parser),
                        (one, other) ->
                                Stream.concat(one.stream(), other.stream()).toList());
                progress.step();
            }
        });
        progress.stopIfCancelled();
        checked = current;
        findings = found;
        return Stream.concat(found.values().stream().flatMap(List::stream), unreadableLibraries(project, current))
                .toList();
    }

    /** The findings in an unsaved text, of which nothing is remembered. */
    public List<Problem> checkText(Project project, ResourceFile file, SourceText text) {
        return analyse(project, file, text)
                .map(script -> problems(project, file, script))
                .orElse(List.of());
    }

    /**
     * The typed tree of an unsaved text, with its findings and their fixes; empty when the file is in no script module.
     * It may be a file of the game. Other files are seen as they were at the last check.
     */
    public Optional<TypedScript> analyse(Project project, ResourceFile file, SourceText text) {
        if (!file.extension().equals("c")) {
            return Optional.empty();
        }
        List<Task> places = tasks(
                compile(project, Progress.NONE), source -> source.location().equals(file.location()));
        return places.stream()
                .max(Comparator.comparing(task -> task.part().source().checked()))
                .map(task -> {
                    ScriptParser parser = new ScriptParser(project.dialect());
                    return task.compilation()
                            .analyse(
                                    task.part(),
                                    ScriptFile.Reading.of(
                                            text, parser, task.part().source().flags()));
                });
    }

    /** Hands the typed tree of every checked script to a visitor, which several threads call at once. */
    public void analyseAll(Project project, Progress progress, BiConsumer<ResourceFile, TypedScript> visitor) {
        ScriptParser parser = new ScriptParser(project.dialect());
        tasks(compile(project, progress), Source::checked).parallelStream().forEach(task -> {
            if (!progress.isCancelled()) {
                Source source = task.part().source();
                visitor.accept(
                        source.script().file(),
                        task.compilation().analyse(task.part(), source.script().take(parser, source.flags())));
            }
        });
        progress.stopIfCancelled();
    }

    /** The declarations of the game, the dependencies and the checked mods. */
    public Program program(Project project, Progress progress) {
        return compile(project, progress).getFirst().program();
    }

    /**
     * The compilations of the latest check, or new ones if there was none; the game's build is the first. Unlike the
     * other methods, any thread may call this while a check runs.
     */
    public List<CompiledScripts> latest(Project project, Progress progress) {
        List<CompiledScripts> known = published;
        if (!known.isEmpty()) {
            return known;
        }
        synchronized (this) {
            compile(project, progress);
            return published;
        }
    }

    /** Whether {@link #latest} answers at once. */
    public boolean hasCompiled() {
        return !published.isEmpty();
    }

    /** The scripts that the game loads, in load order; with the first DayZ mission among the checked files, if any. */
    public List<ProgramScript> scripts(Project project, Progress progress) {
        List<Compilation> all = compile(project, progress);
        boolean mission = all.size() > 1
                && all.get(1).parts().size() > all.getFirst().parts().size();
        ScriptParser parser = new ScriptParser(project.dialect());
        return all.get(mission ? 1 : 0).parts().stream()
                .map(part -> new ProgramScript(part, parser))
                .toList();
    }

    private synchronized List<Compilation> recompile(Project project, Set<Path> changed, Progress progress) {
        files.forget(changed);
        compiled = null;
        if (files(project).isEmpty()) {
            published = List.of();
            return List.of();
        }
        return compile(project, progress);
    }

    private synchronized List<Compilation> compile(Project project, Progress progress) {
        if (compiled != project) {
            ScriptParser.prepare();
            compilations = new Compilations(project, files, new ScriptParser(project.dialect()), progress).all();
            compiled = project;
            published = compilations.stream().map(CompiledScripts::new).toList();
        }
        return compilations;
    }

    private static List<Task> tasks(List<Compilation> compilations, Predicate<Source> wanted) {
        List<Task> tasks = new ArrayList<>();
        for (Compilation compilation : compilations) {
            for (Compilation.Part part : compilation.parts()) {
                if (wanted.test(part.source())) {
                    tasks.add(new Task(compilation, part));
                }
            }
        }
        return tasks;
    }

    private static List<Diagnostic> diagnose(Project project, Task task, ScriptParser parser) {
        Source source = task.part().source();
        ScriptFile.Reading reading = source.script().take(parser, source.flags());
        Diagnostic refusal = source.script().refusal();
        if (refusal != null) {
            return List.of(refusal);
        }
        List<Problem> problems =
                problems(project, source.script().file(), task.compilation().analyse(task.part(), reading));
        return problems.stream()
                .map(problem -> reading.text().locate(source.location(), problem))
                .toList();
    }

    private static List<Problem> problems(Project project, ResourceFile file, TypedScript script) {
        List<Problem> problems = new ArrayList<>(Includes.missing(project, file, script.parsed()));
        script.findings().all().forEach(finding -> problems.add(finding.problem()));
        problems.sort(Comparator.comparingInt(Problem::offset));
        return problems;
    }

    /** Says once that a script which is not checked could not be read, because that makes the check more lenient. */
    private static Stream<Diagnostic> unreadableLibraries(Project project, List<Compilation> compilations) {
        for (Task task : tasks(
                compilations, source -> source.script().refusal() != null && !project.isChecked(source.location()))) {
            Diagnostic refusal = task.part().source().script().refusal();
            if (refusal != null) {
                String message = refusal.file() + " could not be read, so names that may be its are not checked: "
                        + refusal.message();
                return Stream.of(
                        Diagnostic.about(project.paths().getFirst(), Severity.WARNING, refusal.rule(), message));
            }
        }
        return Stream.empty();
    }
}
