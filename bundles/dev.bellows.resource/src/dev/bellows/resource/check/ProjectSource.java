package dev.bellows.resource.check;

import dev.bellows.api.files.Findings;
import dev.bellows.api.files.SourceFile;
import dev.bellows.api.text.Span;
import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.plugins.RuleIds;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** A file as a file type sees it, and what it reports on it. File types of ours may use the project behind it. */
public final class ProjectSource implements SourceFile, Findings {
    private final Project project;
    private final ResourceFile file;
    private final boolean unsaved;
    private final List<Problem> problems = new ArrayList<>();
    private @Nullable SourceText text;

    public ProjectSource(Project project, ResourceFile file) {
        this.project = project;
        this.file = file;
        this.unsaved = false;
    }

    /** With the text of an editor in place of what is stored. */
    public ProjectSource(Project project, ResourceFile file, SourceText text) {
        this.project = project;
        this.file = file;
        this.text = text;
        this.unsaved = true;
    }

    /** What Bellows handed to a file type. */
    public static ProjectSource of(SourceFile file) {
        return (ProjectSource) file;
    }

    public Project project() {
        return project;
    }

    public ResourceFile file() {
        return file;
    }

    public SourceText source() throws UnreadableFileException {
        SourceText known = text;
        if (known == null) {
            known = file.text();
            text = known;
        }
        return known;
    }

    public void report(Problem problem) {
        problems.add(problem);
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** The problems with their lines. In a file that was never read as text, they stand at the start. */
    public List<Diagnostic> diagnostics() {
        SourceText lines = Objects.requireNonNullElse(text, SourceText.of(""));
        return problems.stream()
                .map(problem -> lines.locate(file.location(), problem))
                .toList();
    }

    @Override
    public Path location() {
        return file.location();
    }

    @Override
    public String text() throws IOException {
        return source().text();
    }

    @Override
    public byte[] bytes() throws IOException {
        return unsaved ? source().toBytes() : file.bytes();
    }

    @Override
    public Optional<SourceFile> find(String resourcePath) {
        return project.resources(file).find(resourcePath).map(found -> new ProjectSource(project, found));
    }

    @Override
    public void error(Span place, String rule, String message) {
        report(RuleIds.problem(Severity.ERROR, place, rule, message));
    }

    @Override
    public void warning(Span place, String rule, String message) {
        report(RuleIds.problem(Severity.WARNING, place, rule, message));
    }

    @Override
    public void info(Span place, String rule, String message) {
        report(RuleIds.problem(Severity.INFO, place, rule, message));
    }
}
