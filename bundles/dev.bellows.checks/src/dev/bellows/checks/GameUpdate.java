package dev.bellows.checks;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.io.Progress;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.check.CheckResult;
import dev.bellows.resource.check.FileTypes;
import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.rules.ResourceReferences;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.update.SignatureChanges;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What an update of the game broke or made obsolete: the findings that the same mods did not have before it. */
public final class GameUpdate {
    /** A finding without its message, which may name places in the game that have shifted. */
    private record Identity(Path file, int offset, String rule, Severity severity) {
        static Identity of(Diagnostic finding) {
            return new Identity(finding.file(), finding.problem().offset(), finding.rule(), finding.severity());
        }
    }

    private final Project before;
    private final Project after;
    private final FileTypes oldTypes = FileTypes.installed();
    private final FileTypes newTypes = FileTypes.installed();

    /** The projects differ only in their game. */
    public GameUpdate(Project before, Project after) {
        this.before = before;
        this.after = after;
    }

    /** Missing dependencies and unreadable archives are reported too, since they may hide what the update broke. */
    public CheckResult check(Progress progress) {
        CheckResult old = new ProjectCheck(before, oldTypes).check(progress);
        CheckResult current = new ProjectCheck(after, newTypes).check(progress);
        Set<Identity> known = old.diagnostics().stream().map(Identity::of).collect(Collectors.toSet());
        after.absences().stream()
                .filter(note -> note.rule().equals(Project.MISSING_DEPENDENCY))
                .forEach(note -> known.remove(Identity.of(note)));
        after.problems().forEach(problem -> known.remove(Identity.of(problem)));
        Map<Path, Optional<SignatureChanges>> changes = new HashMap<>();
        List<Diagnostic> findings = new ArrayList<>();
        for (Diagnostic finding : current.diagnostics()) {
            if (!known.contains(Identity.of(finding)) && wasCheckable(finding)) {
                findings.add(changes.computeIfAbsent(finding.file(), this::changesIn)
                        .flatMap(script -> script.behind(finding.problem()))
                        .map(signatures -> extended(finding, signatures))
                        .orElse(finding));
            }
        }
        return new CheckResult(findings, current.files());
    }

    /** With the old game's scripts alone, nothing shows that a resource was there before. */
    private boolean wasCheckable(Diagnostic finding) {
        return !Set.of(ResourceReferences.MISSING, ResourceReferences.MOVED).contains(finding.rule())
                || before.resources(before.file(finding.file())).isComplete();
    }

    private Optional<SignatureChanges> changesIn(Path location) {
        ResourceFile file = after.file(location);
        try {
            SourceText text = file.text();
            return oldTypes.get(ScriptChecker.class)
                    .analyse(before, file, text)
                    .flatMap(old -> newTypes.get(ScriptChecker.class)
                            .analyse(after, file, text)
                            .map(current -> new SignatureChanges(old, current)));
        } catch (UnreadableFileException notAScript) {
            return Optional.empty();
        }
    }

    private static Diagnostic extended(Diagnostic finding, String addition) {
        Problem problem = finding.problem();
        return new Diagnostic(
                finding.file(),
                new Problem(
                        problem.severity(),
                        problem.rule(),
                        problem.message() + " " + addition,
                        problem.offset(),
                        problem.length()),
                finding.start(),
                finding.end(),
                finding.sourceLine());
    }
}
