package dev.bellows.resource.check;

import dev.bellows.api.files.FileType;
import dev.bellows.api.text.Fix;
import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Progress;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.plugins.Origin;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.resource.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Checks one project with its file types, once or again and again. One call runs at a time. A cancelled
 * call ends with a {@code CancellationException}, and the next one makes up for it.
 */
public final class ProjectCheck {
    private static final Comparator<Diagnostic> ORDER =
            Diagnostic.ORDER.thenComparing(Diagnostic::rule).thenComparing(Diagnostic::message);

    private final FileTypes types;
    private final FileChecks checks;
    private final Set<Path> changed = new HashSet<>();
    private volatile Project project;
    private boolean checkedBefore;

    /** With the file types of all installed plug-ins. */
    public ProjectCheck(Project project) {
        this(project, FileTypes.installed());
    }

    public ProjectCheck(Project project, FileTypes types) {
        this.project = project;
        this.types = types;
        this.checks = new FileChecks(types);
    }

    /** The project as of the latest check. */
    public Project project() {
        return project;
    }

    public FileTypes types() {
        return types;
    }

    public synchronized CheckResult checkSyntax(Progress progress) {
        return result(checks.run(project, Optional.empty(), true, progress), List.of());
    }

    public synchronized CheckResult check(Progress progress) {
        checkedBefore = false;
        return finish(checks.run(project, Optional.empty(), false, progress));
    }

    /** All the findings of the project after these files were edited, added or deleted. */
    public synchronized CheckResult recheck(Set<Path> files, Progress progress) throws ProjectException {
        files.forEach(file -> changed.add(file.toAbsolutePath().normalize()));
        project = project.reopen();
        if (!checkedBefore || changed.stream().anyMatch(ProjectCheck::describesProject)) {
            return check(progress);
        }
        return finish(checks.run(project, Optional.of(Set.copyOf(changed)), false, progress));
    }

    /** The findings in the unsaved text of one file, which changes nothing for the other files. */
    public synchronized List<Diagnostic> checkText(Path location, SourceText text) {
        List<Diagnostic> found =
                new ArrayList<>(typed(location, text, _ -> true).diagnostics());
        if (Suppressions.occurIn(text)) {
            found.removeIf(finding -> Suppressions.hides(text, finding));
        }
        return rated(found);
    }

    /**
     * The findings in a text that are shown and have fixes, with those. It does not wait for a check.
     *
     * @param skipped a type whose findings the caller has already
     */
    public Map<Problem, List<Fix>> fixes(Path location, SourceText text, FileType skipped) {
        Map<Problem, List<Fix>> fixes = new LinkedHashMap<>(
                typed(location, text, type -> type.unguarded() != skipped).fixes());
        checks.fixable().stream()
                .filter(source -> source.location().equals(location) && source.hasText(text))
                .forEach(source -> fixes.putAll(source.fixes()));
        fixes.keySet().removeIf(problem -> !shows(text, text.locate(location, problem)));
        return fixes;
    }

    private ProjectSource typed(Path location, SourceText text, Predicate<GuardedFileType> wanted) {
        ProjectSource source = types.source(project, project.file(location), text);
        for (GuardedFileType type : types.ofExtension(source.file())) {
            if (wanted.test(type) && project.isChecked(source.location()) && type.accepts(source)) {
                type.check(source, false);
            }
        }
        return source;
    }

    /** Whether a finding in a text is neither suppressed nor switched off. It does not wait for a check. */
    public boolean shows(SourceText text, Diagnostic finding) {
        return !Suppressions.hides(text, finding) && !rated(List.of(finding)).isEmpty();
    }

    private CheckResult finish(FileChecks.Found found) {
        CheckResult result = result(found, project.absences());
        checkedBefore = true;
        changed.clear();
        return result;
    }

    private CheckResult result(FileChecks.Found reported, List<Diagnostic> notes) {
        List<Diagnostic> found = new ArrayList<>(reported.diagnostics());
        Map<Path, SourceText> texts = new HashMap<>();
        found.removeIf(finding -> !project.isChecked(finding.file())
                || Suppressions.hides(texts.computeIfAbsent(finding.file(), this::suppressingTextAt), finding));
        found.addAll(project.problems());
        found.addAll(notes);
        return new CheckResult(withoutEchoes(rated(found), reported.saidOnce()), reported.files());
    }

    /** A plug-in that fails in the same way on every file would bury the findings. */
    private static List<Diagnostic> withoutEchoes(List<Diagnostic> findings, Set<String> saidOnce) {
        Set<String> seen = new HashSet<>();
        Predicate<Diagnostic> echoes = finding -> saidOnce.contains(finding.rule())
                || finding.rule().equals(Origin.FAILURE) && !finding.problem().isError();
        return findings.stream()
                .filter(finding -> !echoes.test(finding) || seen.add(finding.message()))
                .toList();
    }

    private List<Diagnostic> rated(List<Diagnostic> findings) {
        List<Diagnostic> rated = new ArrayList<>();
        for (Diagnostic finding : findings) {
            project.settingsFor(finding.file())
                    .map(settings -> settings.rate(finding))
                    .orElse(Optional.of(finding))
                    .ifPresent(rated::add);
        }
        return rated.stream().distinct().sorted(ORDER).toList();
    }

    /** Empty unless the file suppresses something. */
    private SourceText suppressingTextAt(Path location) {
        try {
            SourceText text = project.file(location).text();
            return Suppressions.occurIn(text) ? text : SourceText.of("");
        } catch (UnreadableFileException refusal) {
            return SourceText.of("");
        }
    }

    private static boolean describesProject(Path location) {
        ResourceFile file = ResourceFile.onDisk(location);
        return file.name().equals(Settings.FILE_NAME)
                || Set.of("gproj", "cpp", "hpp", "bin", "pak", "pbo", "rdb").contains(file.extension());
    }
}
