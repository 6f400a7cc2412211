package dev.bellows.json.check;

import dev.bellows.api.files.Definition;
import dev.bellows.api.files.FileType;
import dev.bellows.api.files.Findings;
import dev.bellows.api.files.ProjectFiles;
import dev.bellows.api.files.SourceFile;
import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Proposal;
import dev.bellows.api.text.Span;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.TextEncoding;
import dev.bellows.json.assist.Completion;
import dev.bellows.json.assist.KeyField;
import dev.bellows.json.assist.Mending;
import dev.bellows.json.classes.ScriptClasses;
import dev.bellows.json.classes.Target;
import dev.bellows.json.hydrate.Hydration;
import dev.bellows.json.syntax.Conventions;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonFormatter;
import dev.bellows.resource.check.FileTypes;
import dev.bellows.resource.check.ProjectRun;
import dev.bellows.resource.check.ProjectSource;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.files.ResourceFolder;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.settings.Settings;
import dev.bellows.script.check.CompiledScripts;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.typing.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Checks every JSON file as strict JSON, and those that the settings bind to a class against that class. */
public final class JsonChecker implements FileType {
    static final String UNKNOWN_CLASS = "json-unknown-class";

    /** The files of other tools that allow comments in them, by those tools' own rules. */
    private static final Pattern WITH_COMMENTS = Pattern.compile("(?i)([tj]sconfig(\\..+)?|devcontainer|\\..+)\\.json");

    private volatile @Nullable ScriptClasses classes;

    @Override
    public String name() {
        return "JSON files";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("json");
    }

    @Override
    public Set<String> dependsOn() {
        return classes == null ? Set.of() : Set.of("c", "");
    }

    @Override
    public boolean accepts(SourceFile source) {
        ResourceFile file = ProjectSource.of(source).file();
        return !file.name().equals(Settings.FILE_NAME)
                && !WITH_COMMENTS.matcher(file.name()).matches()
                && !("/" + file.path()).contains("/node_modules/");
    }

    @Override
    public void checkProject(ProjectFiles project) {
        ProjectRun run = ProjectRun.of(project);
        // One pattern may bind hundreds of files to a class that is absent.
        run.sayOnce(UNKNOWN_CLASS);
        run.report(UnusedBindings.in(run.project()));
    }

    @Override
    public void checkSyntax(SourceFile file, Findings findings) throws IOException {
        ProjectSource source = ProjectSource.of(file);
        errors(source, JsonDocument.parse(file.text())).forEach(error -> source.report(error.problem()));
    }

    @Override
    public void check(SourceFile file, Findings findings) throws IOException {
        ProjectSource source = ProjectSource.of(file);
        JsonDocument document = JsonDocument.parse(file.text());
        // Only an editor can take this fix, which is costly to work out.
        Optional<Fix> all = source.isUnsaved() ? Mending.ofAll(document) : Optional.empty();
        for (Finding finding : findings(source, document)) {
            Stream<Fix> own = finding.fixes().stream()
                    .map(fix -> new Fix(fix.label(), new Span(fix.offset(), fix.length()), fix.replacement()));
            source.report(
                    finding.problem(),
                    Stream.concat(own, all.filter(_ -> finding.problem().isError()).stream())
                            .toList());
        }
    }

    @Override
    public List<Proposal> proposals(SourceFile file, int offset) throws IOException {
        String text = file.text();
        return target(ProjectSource.of(file))
                .map(target -> Completion.at(text, offset, target))
                .orElse(List.of());
    }

    /** A key leads to its field. */
    @Override
    public Optional<Definition> definition(SourceFile file, int offset) throws IOException {
        ProjectSource source = ProjectSource.of(file);
        JsonDocument document = JsonDocument.parse(file.text());
        return target(source)
                .flatMap(target -> KeyField.at(document, offset, target))
                .flatMap(named -> definition(source, named.key(), named.field()));
    }

    private Optional<Definition> definition(ProjectSource source, Span key, VariableSymbol field) {
        return classes(source)
                .fileOf(field)
                .map(script -> new Definition(
                        key,
                        "Open " + field.qualifiedName(),
                        source.sibling(script),
                        new Span(field.header().offset(), field.name().length())));
    }

    /** Empty when the file is bound to no class, or to one that does not exist. */
    private Optional<Target> target(ProjectSource source) {
        try {
            Optional<Binding> binding = Binding.of(source.project(), source.location());
            return binding.isEmpty()
                    ? Optional.empty()
                    : Optional.of(binding.get().target(classes(source)));
        } catch (ScriptClasses.UnknownTypeException markedOnTheFile) {
            return Optional.empty();
        }
    }

    /** Beside the archives of a download lie samples and annotated copies for people, which the game never loads from there. */
    private static List<Finding> errors(ProjectSource source, JsonDocument document) {
        Project project = source.project();
        boolean enclosure = !document.errors().isEmpty()
                && !source.file().isPacked()
                && !project.paths().contains(source.location())
                && liesInDownload(source.location());
        if (!enclosure) {
            return document.errors();
        }
        Problem first = document.errors().getFirst().problem();
        String message =
                "this file beside the mod's archives is not JSON, so a copy of it would not load: " + first.message();
        return List.of(new Finding(Problem.warning(first.rule(), message, first.offset(), first.length()), List.of()));
    }

    /** DayZ's Workshop delivers a folder with a {@code meta.cpp}, and the archives in {@code addons}. */
    private static boolean liesInDownload(Path file) {
        return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                .filter(folder -> Files.exists(folder.resolve("meta.cpp")))
                .anyMatch(
                        folder -> ResourceFolder.onDisk(folder).folder("addons").isPresent());
    }

    private List<Finding> findings(ProjectSource source, JsonDocument document) throws IOException {
        Project project = source.project();
        List<Finding> findings = new ArrayList<>(errors(source, document));
        Conventions.encoding(source.source().encoding()).ifPresent(findings::add);
        findings.addAll(Conventions.duplicateKeys(document));
        Optional<Binding> binding = Binding.of(project, source.location());
        if (binding.isEmpty()) {
            boolean dayzArray = project.dialect() == Dialect.DAYZ && document.root() instanceof JsonArray;
            Conventions.root(document).filter(_ -> !dayzArray).ifPresent(findings::add);
        } else if (JsonFormatter.obstacle(document).isEmpty()) {
            findings.addAll(against(binding.get(), document, source));
        }
        return findings;
    }

    private List<Finding> against(Binding binding, JsonDocument document, ProjectSource source) {
        Project project = source.project();
        try {
            return Hydration.of(document, TextEncoding.UTF_8, binding.target(classes(source)))
                    .findings();
        } catch (ScriptClasses.UnknownTypeException unknown) {
            boolean seesAll = project.hasGameScripts()
                    && project.modOf(source.location())
                            .filter(project::hasAllDependencies)
                            .isPresent();
            String message = Settings.FILE_NAME + " binds this file to a class, but " + unknown.getMessage();
            return List.of(new Finding(
                    new Problem(seesAll ? Severity.WARNING : Severity.INFO, UNKNOWN_CLASS, message, 0, 0), List.of()));
        }
    }

    private ScriptClasses classes(ProjectSource source) {
        return classes(source.types(), source.project());
    }

    /** The classes as of the latest check of the scripts. The first call may have to read them. */
    public ScriptClasses classes(FileTypes types, Project project) {
        CompiledScripts compiled =
                types.get(ScriptChecker.class).latest(project, Progress.NONE).getFirst();
        ScriptClasses known = classes;
        if (known == null || !known.isOf(compiled)) {
            known = new ScriptClasses(compiled);
            classes = known;
        }
        return known;
    }
}
