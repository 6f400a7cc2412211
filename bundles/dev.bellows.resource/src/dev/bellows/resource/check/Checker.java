package dev.bellows.resource.check;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The rules of one domain. An instance serves one project through its reopenings and may remember what it learnt; one
 * thread at a time calls it. It reports with each rule's own severity: {@link ProjectCheck} applies settings and
 * suppressions, drops repeats and findings in files that are not checked, and says what is absent.
 */
public interface Checker {
    /** The checked files that this domain reads. */
    List<ResourceFile> files(Project project);

    /** Only what each file shows by itself to be malformed. Looks at no game and no dependency. */
    List<Diagnostic> checkSyntax(Project project, Progress progress);

    /** Everything, syntax included. Ends with a {@code CancellationException} when cancelled. */
    List<Diagnostic> check(Project project, Progress progress);

    /**
     * All that {@link #check} would now find, with less work.
     *
     * @param changed the locations that were edited, added or deleted since the last check that ran to its end
     */
    default List<Diagnostic> recheck(Project project, Set<Path> changed, Progress progress) {
        return check(project, progress);
    }

    /** The findings in an unsaved text of a file; none when the file is not of this domain. It remembers nothing of it. */
    List<Problem> checkText(Project project, ResourceFile file, SourceText text);
}
