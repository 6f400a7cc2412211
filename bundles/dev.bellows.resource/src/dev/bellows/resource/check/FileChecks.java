package dev.bellows.resource.check;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.io.Progress;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * Runs the file types over a project: first each on all its files together, then file by file on all cores. The types
 * of a file share its text and its tree. After a change, a type is asked only about the files that it may affect.
 */
final class FileChecks {
    /**
     * What the types reported, each rule with its own severity.
     *
     * @param saidOnce the rules whose findings are not to be repeated from file to file
     */
    record Found(List<Diagnostic> diagnostics, int files, Set<String> saidOnce) {}

    private final FileTypes types;

    /** For each file that was accepted in the last check that ran to its end, what each of its types found. */
    private Map<Path, Map<GuardedFileType, List<Diagnostic>>> findings = Map.of();

    /** The files in which that check, looking at several together, reported fixes. */
    private volatile List<ProjectSource> fixable = List.of();

    FileChecks(FileTypes types) {
        this.types = types;
    }

    /** @param changed empty when anything may have */
    Found run(Project project, Optional<Set<Path>> changed, boolean syntaxOnly, Progress progress) {
        List<Diagnostic> found = new ArrayList<>();
        Set<String> saidOnce = new HashSet<>();
        List<ProjectSource> withFixes = new ArrayList<>();
        for (GuardedFileType type : types.all()) {
            ProjectRun run = new ProjectRun(types, type, project, changed, progress);
            type.checkProject(run, syntaxOnly);
            progress.stopIfCancelled();
            run.diagnostics().forEach(found::add);
            saidOnce.addAll(run.saidOnce());
            run.reported().stream().filter(source -> !source.fixes().isEmpty()).forEach(withFixes::add);
        }
        Map<Path, Map<GuardedFileType, List<Diagnostic>>> results = eachFile(project, changed, syntaxOnly, progress);
        results.values().forEach(byType -> byType.values().forEach(found::addAll));
        if (!syntaxOnly) {
            findings = results;
            fixable = withFixes;
        }
        return new Found(found, results.size(), saidOnce);
    }

    List<ProjectSource> fixable() {
        return fixable;
    }

    private Map<Path, Map<GuardedFileType, List<Diagnostic>>> eachFile(
            Project project, Optional<Set<Path>> changed, boolean syntaxOnly, Progress progress) {
        Set<Path> edited = changed.orElse(Set.of());
        Set<String> extensions =
                edited.stream().map(project::file).map(ResourceFile::extension).collect(Collectors.toSet());
        List<GuardedFileType> unaffected = types.all().stream()
                .filter(type -> changed.isPresent() && !type.dependsOnAny(extensions))
                .toList();
        List<ResourceFile> files = project.checkedFiles().stream()
                .filter(file -> !types.ofExtension(file).isEmpty())
                .toList();
        Map<Path, Map<GuardedFileType, List<Diagnostic>>> results = new ConcurrentHashMap<>();
        progress.begin("Checking files", files.size());
        files.parallelStream().filter(_ -> !progress.isCancelled()).forEach(file -> {
            Map<GuardedFileType, List<Diagnostic>> kept = new HashMap<>();
            if (!edited.contains(file.location())) {
                kept.putAll(findings.getOrDefault(file.location(), Map.of()));
                kept.keySet().retainAll(unaffected);
            }
            Map<GuardedFileType, List<Diagnostic>> byType = check(types.source(project, file), kept, syntaxOnly);
            if (!byType.isEmpty()) {
                results.put(file.location(), byType);
            }
            progress.step();
        });
        progress.stopIfCancelled();
        return results;
    }

    private Map<GuardedFileType, List<Diagnostic>> check(
            ProjectSource source, Map<GuardedFileType, List<Diagnostic>> kept, boolean syntaxOnly) {
        Map<GuardedFileType, List<Diagnostic>> byType = new HashMap<>();
        for (GuardedFileType type : types.ofExtension(source.file())) {
            if (type.accepts(source)) {
                if (!kept.containsKey(type)) {
                    type.check(source, syntaxOnly);
                }
                byType.put(type, kept.getOrDefault(type, source.diagnostics()));
                source.forgetFindings();
            }
        }
        return byType;
    }
}
