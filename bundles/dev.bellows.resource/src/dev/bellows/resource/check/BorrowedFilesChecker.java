package dev.bellows.resource.check;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import java.util.List;

/** Looks into the files of another domain, whose own checker reports what is malformed in them. */
public abstract class BorrowedFilesChecker extends FileByFileChecker {
    protected BorrowedFilesChecker(String stage) {
        super(stage);
    }

    @Override
    public final List<Diagnostic> checkSyntax(Project project, Progress progress) {
        return List.of();
    }

    @Override
    protected final List<Problem> syntaxProblems(Project project, ResourceFile file, SourceText text) {
        return List.of();
    }
}
