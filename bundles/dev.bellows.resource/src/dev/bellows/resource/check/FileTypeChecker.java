package dev.bellows.resource.check;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Checks the files of one type, on all cores, and after a change only those that it may affect. */
public final class FileTypeChecker implements Checker {
    private final GuardedFileType type;
    private Map<Path, List<Diagnostic>> findings = Map.of();

    public FileTypeChecker(GuardedFileType type) {
        this.type = type;
    }

    @Override
    public List<ResourceFile> files(Project project) {
        return project.checkedFiles().stream()
                .filter(file -> type.extensions().contains(file.extension()))
                .filter(file -> type.accepts(new ProjectSource(project, file)))
                .toList();
    }

    @Override
    public List<Diagnostic> checkSyntax(Project project, Progress progress) {
        return run(project, progress, Map.of(), true).values().stream()
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Diagnostic> check(Project project, Progress progress) {
        findings = Map.of();
        return recheck(project, Set.of(), progress);
    }

    @Override
    public List<Diagnostic> recheck(Project project, Set<Path> changed, Progress progress) {
        Map<Path, List<Diagnostic>> kept = new HashMap<>();
        if (changed.stream().map(project::file).noneMatch(type::dependsOn)) {
            kept.putAll(findings);
            kept.keySet().removeAll(changed);
        }
        findings = run(project, progress, kept, false);
        return findings.values().stream().flatMap(List::stream).toList();
    }

    @Override
    public List<Problem> checkText(Project project, ResourceFile file, SourceText text) {
        return checked(new ProjectSource(project, file, text), false).problems();
    }

    private Map<Path, List<Diagnostic>> run(
            Project project, Progress progress, Map<Path, List<Diagnostic>> kept, boolean syntaxOnly) {
        List<ResourceFile> files = files(project);
        Map<Path, List<Diagnostic>> results = new ConcurrentHashMap<>();
        progress.begin("Checking " + type.name(), files.size());
        files.parallelStream().filter(_ -> !progress.isCancelled()).forEach(file -> {
            results.put(
                    file.location(),
                    Objects.requireNonNullElseGet(
                            kept.get(file.location()),
                            () -> checked(new ProjectSource(project, file), syntaxOnly)
                                    .diagnostics()));
            progress.step();
        });
        progress.stopIfCancelled();
        return results;
    }

    private ProjectSource checked(ProjectSource source, boolean syntaxOnly) {
        if (type.accepts(source)) {
            type.check(source, syntaxOnly);
        }
        return source;
    }
}
