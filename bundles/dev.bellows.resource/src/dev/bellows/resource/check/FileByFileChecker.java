package dev.bellows.resource.check;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Progress;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/** A checker that takes its files one at a time, on all cores, and after a change only those that it may affect. */
public abstract class FileByFileChecker implements Checker {
    private final String stage;
    private Map<Path, List<Diagnostic>> findings = Map.of();

    /** @param stage what progress calls the work, such as "Checking resources" */
    protected FileByFileChecker(String stage) {
        this.stage = stage;
    }

    /** Whether a file is of this domain. */
    protected abstract boolean reads(Project project, ResourceFile file);

    /** What a text shows by itself to be malformed. Several threads call it at once. */
    protected abstract List<Problem> syntaxProblems(Project project, ResourceFile file, SourceText text);

    /** Everything that is wrong with a text. Several threads call it at once. */
    protected abstract List<Problem> problems(Project project, ResourceFile file, SourceText text);

    /** Runs on the calling thread before {@link #problems} is asked about these files. */
    protected void prepare(Project project, List<ResourceFile> files, Progress progress) {}

    /** Whether a change to this file, of any domain and perhaps deleted, can change the findings in other files. */
    protected abstract boolean affectsOthers(ResourceFile changed);

    @Override
    public List<ResourceFile> files(Project project) {
        return project.checkedFiles().stream()
                .filter(file -> reads(project, file))
                .toList();
    }

    @Override
    public List<Diagnostic> checkSyntax(Project project, Progress progress) {
        return flat(run(files(project), Map.of(), progress, (file, text) -> syntaxProblems(project, file, text)));
    }

    @Override
    public List<Diagnostic> check(Project project, Progress progress) {
        return checkExcept(Map.of(), project, progress);
    }

    @Override
    public List<Diagnostic> recheck(Project project, Set<Path> changed, Progress progress) {
        if (changed.stream().map(project::file).anyMatch(this::affectsOthers)) {
            return check(project, progress);
        }
        Map<Path, List<Diagnostic>> kept = new ConcurrentHashMap<>(findings);
        kept.keySet().removeAll(changed);
        return checkExcept(kept, project, progress);
    }

    @Override
    public List<Problem> checkText(Project project, ResourceFile file, SourceText text) {
        if (!reads(project, file)) {
            return List.of();
        }
        prepare(project, List.of(file), Progress.NONE);
        return problems(project, file, text);
    }

    private List<Diagnostic> checkExcept(Map<Path, List<Diagnostic>> kept, Project project, Progress progress) {
        List<ResourceFile> files = files(project);
        prepare(project, files, progress);
        findings = run(files, kept, progress, (file, text) -> problems(project, file, text));
        return flat(findings);
    }

    private Map<Path, List<Diagnostic>> run(
            List<ResourceFile> files,
            Map<Path, List<Diagnostic>> kept,
            Progress progress,
            BiFunction<ResourceFile, SourceText, List<Problem>> rules) {
        Map<Path, List<Diagnostic>> results = new ConcurrentHashMap<>();
        progress.begin(stage, files.size());
        files.parallelStream().forEach(file -> {
            if (!progress.isCancelled()) {
                List<Diagnostic> known = kept.get(file.location());
                results.put(file.location(), known == null ? checkFile(file, rules) : known);
                progress.step();
            }
        });
        progress.stopIfCancelled();
        return results;
    }

    private static List<Diagnostic> checkFile(
            ResourceFile file, BiFunction<ResourceFile, SourceText, List<Problem>> rules) {
        try {
            SourceText text = file.text();
            return rules.apply(file, text).stream()
                    .map(problem -> text.locate(file.location(), problem))
                    .toList();
        } catch (UnreadableFileException refusal) {
            return List.of(refusal.about(file.location()));
        }
    }

    private static List<Diagnostic> flat(Map<Path, List<Diagnostic>> byFile) {
        return byFile.values().stream().flatMap(List::stream).toList();
    }
}
