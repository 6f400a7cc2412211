package dev.bellows.resource.check;

import dev.bellows.api.files.Definition;
import dev.bellows.api.files.Findings;
import dev.bellows.api.files.SourceFile;
import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Proposal;
import dev.bellows.api.text.Span;
import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.plugins.RuleIds;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.text.ResourceDocument;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** A file as a file type sees it, and what it reports on it. File types of ours may use the project behind it. */
public final class ProjectSource implements SourceFile, Findings {
    private final FileTypes types;
    private final Project project;
    private final ResourceFile file;
    private final boolean unsaved;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<Problem, List<Fix>> fixes = new LinkedHashMap<>();
    private @Nullable SourceText text;
    private @Nullable ResourceDocument document;

    /** @param typed the text of an editor, if that takes the place of what is saved */
    ProjectSource(FileTypes types, Project project, ResourceFile file, @Nullable SourceText typed) {
        this.types = types;
        this.project = project;
        this.file = file;
        this.text = typed;
        this.unsaved = typed != null;
    }

    /** What Bellows handed to a file type. */
    public static ProjectSource of(SourceFile file) {
        return (ProjectSource) file;
    }

    /** All the types of the project. */
    public FileTypes types() {
        return types;
    }

    /** Whether the text is that of an editor. */
    public boolean isUnsaved() {
        return unsaved;
    }

    /** Where the name at an offset leads, by the first type that knows. */
    public Optional<Definition> definition(int offset) {
        return accepting()
                .flatMap(type -> type.definition(this, offset).stream())
                .findFirst();
    }

    /** What its types propose at an offset. */
    public List<Proposal> proposals(int offset) {
        return accepting()
                .flatMap(type -> type.proposals(this, offset).stream())
                .toList();
    }

    private Stream<GuardedFileType> accepting() {
        return types.ofExtension(file).stream().filter(type -> type.accepts(this));
    }

    /** Another file of the project, as it is saved. */
    public ProjectSource sibling(ResourceFile other) {
        return types.source(project, other);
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

    /** The text as an Enfusion resource, which is parsed once for all types. */
    public ResourceDocument document() throws UnreadableFileException {
        ResourceDocument known = document;
        if (known == null) {
            known = ResourceDocument.parse(source());
            document = known;
        }
        return known;
    }

    public synchronized void report(Problem problem) {
        problems.add(problem);
    }

    /** Refuses a fix that lies outside the text. */
    public synchronized void report(Problem problem, List<Fix> offered) {
        offered.forEach(fix -> requireWithin(fix.span()));
        report(problem);
        if (!offered.isEmpty()) {
            fixes.put(problem, offered);
            types.noteFixable(problem.rule());
        }
    }

    void requireWithin(Span span) {
        try {
            Objects.checkFromIndexSize(span.offset(), span.length(), span.end() == 0 ? 0 : text().length());
        } catch (IOException noText) {
            throw new UncheckedIOException(noText);
        }
    }

    /** The fixes of the problems that have any. */
    Map<Problem, List<Fix>> fixes() {
        return fixes;
    }

    /** Whether it has been read, and was this. */
    boolean hasText(SourceText other) {
        return text instanceof SourceText known && known.text().equals(other.text());
    }

    void forgetFindings() {
        problems.clear();
        fixes.clear();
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
        return project.resources(file).find(resourcePath).map(this::sibling);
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

    @Override
    public void error(Span place, String rule, String message, Fix... offered) {
        report(RuleIds.problem(Severity.ERROR, place, rule, message), List.of(offered));
    }

    @Override
    public void warning(Span place, String rule, String message, Fix... offered) {
        report(RuleIds.problem(Severity.WARNING, place, rule, message), List.of(offered));
    }

    @Override
    public void info(Span place, String rule, String message, Fix... offered) {
        report(RuleIds.problem(Severity.INFO, place, rule, message), List.of(offered));
    }
}
