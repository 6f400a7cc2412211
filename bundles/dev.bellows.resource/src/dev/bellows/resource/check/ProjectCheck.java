package dev.bellows.resource.check;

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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Checks one project with the checkers of all domains, once or again and again. One call runs at a time. A cancelled
 * call ends with a {@code CancellationException}, and the next one makes up for it.
 */
public final class ProjectCheck {
    private static final Comparator<Diagnostic> ORDER =
            Diagnostic.ORDER.thenComparing(Diagnostic::rule).thenComparing(Diagnostic::message);

    private final List<Checker> checkers;
    private final Set<Path> changed = new HashSet<>();
    private volatile Project project;
    private boolean checkedBefore;

    public ProjectCheck(Project project, List<Checker> checkers) {
        this.project = project;
        this.checkers = List.copyOf(checkers);
    }

    /** The project as of the latest check. */
    public Project project() {
        return project;
    }

    /** The checker of a domain, for an editor that builds on what it has read. */
    public <C extends Checker> Optional<C> checker(Class<C> type) {
        return checkers.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    public synchronized CheckResult checkSyntax(Progress progress) {
        return run(checker -> checker.checkSyntax(project, progress), List.of());
    }

    public synchronized CheckResult check(Progress progress) {
        checkedBefore = false;
        return finish(run(checker -> checker.check(project, progress), project.absences()));
    }

    /** All the findings of the project after these files were edited, added or deleted. */
    public synchronized CheckResult recheck(Set<Path> files, Progress progress) throws ProjectException {
        files.forEach(file -> changed.add(file.toAbsolutePath().normalize()));
        project = project.reopen();
        if (!checkedBefore || changed.stream().anyMatch(ProjectCheck::describesProject)) {
            return check(progress);
        }
        Set<Path> all = Set.copyOf(changed);
        return finish(run(checker -> checker.recheck(project, all, progress), project.absences()));
    }

    /** The findings in the unsaved text of one file, which changes nothing for the other files. */
    public synchronized List<Diagnostic> checkText(Path location, SourceText text) {
        ResourceFile file = project.file(location);
        if (!project.isChecked(file.location())) {
            return List.of();
        }
        List<Diagnostic> found = new ArrayList<>();
        for (Checker checker : checkers) {
            for (Problem problem : checker.checkText(project, file, text)) {
                found.add(text.locate(file.location(), problem));
            }
        }
        if (Suppressions.occurIn(text)) {
            found.removeIf(finding -> Suppressions.hides(text, finding));
        }
        return rated(found);
    }

    /** Whether a finding in a text is neither suppressed nor switched off. It does not wait for a check. */
    public boolean shows(SourceText text, Diagnostic finding) {
        return !Suppressions.hides(text, finding) && !rated(List.of(finding)).isEmpty();
    }

    private CheckResult finish(CheckResult result) {
        checkedBefore = true;
        changed.clear();
        return result;
    }

    private CheckResult run(Function<Checker, List<Diagnostic>> work, List<Diagnostic> notes) {
        List<Diagnostic> found = new ArrayList<>();
        Set<Path> files = new HashSet<>();
        for (Checker checker : checkers) {
            found.addAll(work.apply(checker));
            checker.files(project).forEach(file -> files.add(file.location()));
        }
        Map<Path, SourceText> texts = new HashMap<>();
        found.removeIf(finding -> !project.isChecked(finding.file())
                || Suppressions.hides(texts.computeIfAbsent(finding.file(), this::suppressingTextAt), finding));
        found.addAll(project.problems());
        found.addAll(notes);
        return new CheckResult(withEachFailureOnce(rated(found)), files.size());
    }

    /** A plug-in that fails in the same way on every file would bury the findings. */
    private static List<Diagnostic> withEachFailureOnce(List<Diagnostic> findings) {
        Set<String> seen = new HashSet<>();
        return findings.stream()
                .filter(finding -> !finding.rule().equals(Origin.FAILURE)
                        || finding.problem().isError()
                        || seen.add(finding.message()))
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
