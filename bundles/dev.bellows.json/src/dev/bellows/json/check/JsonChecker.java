package dev.bellows.json.check;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.core.text.TextEncoding;
import dev.bellows.json.classes.ScriptClasses;
import dev.bellows.json.hydrate.Hydration;
import dev.bellows.json.syntax.Conventions;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonFormatter;
import dev.bellows.resource.check.FileByFileChecker;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.settings.Settings;
import dev.bellows.script.check.CompiledScripts;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.typing.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Checks every JSON file as strict JSON, and those that the settings bind to a class against that class. */
public final class JsonChecker extends FileByFileChecker {
    static final String UNKNOWN_CLASS = "json-unknown-class";

    /** The files of other tools that allow comments in them, by those tools' own rules. */
    private static final Pattern WITH_COMMENTS = Pattern.compile("(?i)([tj]sconfig(\\..+)?|devcontainer|\\..+)\\.json");

    private final ScriptChecker scripts;
    private volatile @Nullable ScriptClasses classes;

    /** @param scripts the checker of the same project, which runs before this one */
    public JsonChecker(ScriptChecker scripts) {
        super("Checking JSON");
        this.scripts = scripts;
    }

    @Override
    protected boolean reads(Project project, ResourceFile file) {
        return file.extension().equals("json")
                && !file.name().equals(Settings.FILE_NAME)
                && !WITH_COMMENTS.matcher(file.name()).matches()
                && !("/" + file.path()).contains("/node_modules/");
    }

    @Override
    protected List<Problem> syntaxProblems(Project project, ResourceFile file, SourceText text) {
        return JsonDocument.parse(text.text()).errors().stream()
                .map(Finding::problem)
                .toList();
    }

    @Override
    protected List<Problem> problems(Project project, ResourceFile file, SourceText text) {
        return findings(project, file.location(), text).stream()
                .map(Finding::problem)
                .toList();
    }

    @Override
    protected boolean affectsOthers(ResourceFile changed) {
        return classes != null
                && (changed.extension().equals("c") || changed.extension().isEmpty());
    }

    @Override
    public List<Diagnostic> check(Project project, Progress progress) {
        return namingAbsencesOnce(super.check(project, progress));
    }

    @Override
    public List<Diagnostic> recheck(Project project, Set<Path> changed, Progress progress) {
        return namingAbsencesOnce(super.recheck(project, changed, progress));
    }

    /** One pattern may bind hundreds of files to a class that is absent. */
    private static List<Diagnostic> namingAbsencesOnce(List<Diagnostic> found) {
        Set<String> named = new HashSet<>();
        return found.stream()
                .sorted(Diagnostic.ORDER)
                .filter(finding -> !finding.rule().equals(UNKNOWN_CLASS) || named.add(finding.message()))
                .toList();
    }

    /** All that is wrong with a text, with the fixes. Any thread may call this. */
    public List<Finding> findings(Project project, Path location, SourceText text) {
        JsonDocument document = JsonDocument.parse(text.text());
        List<Finding> findings = new ArrayList<>(document.errors());
        Conventions.encoding(text.encoding()).ifPresent(findings::add);
        findings.addAll(Conventions.duplicateKeys(document));
        Optional<Binding> binding = Binding.of(project, location);
        if (binding.isEmpty()) {
            boolean dayzArray = project.dialect() == Dialect.DAYZ && document.root() instanceof JsonArray;
            Conventions.root(document).filter(_ -> !dayzArray).ifPresent(findings::add);
        } else if (JsonFormatter.obstacle(document).isEmpty()) {
            findings.addAll(against(binding.get(), document, project, location));
        }
        return findings;
    }

    private List<Finding> against(Binding binding, JsonDocument document, Project project, Path location) {
        try {
            return Hydration.of(document, TextEncoding.UTF_8, binding.target(classes(project)))
                    .findings();
        } catch (ScriptClasses.UnknownTypeException unknown) {
            boolean seesAll = project.hasGameScripts()
                    && project.modOf(location)
                            .filter(project::hasAllDependencies)
                            .isPresent();
            String message = Settings.FILE_NAME + " binds this file to a class, but " + unknown.getMessage();
            return List.of(new Finding(
                    new Problem(seesAll ? Severity.WARNING : Severity.INFO, UNKNOWN_CLASS, message, 0, 0), List.of()));
        }
    }

    /** The classes as of the latest check of the scripts. The first call may have to read them. */
    public ScriptClasses classes(Project project) {
        CompiledScripts compiled = scripts.latest(project, Progress.NONE).getFirst();
        ScriptClasses known = classes;
        if (known == null || !known.isOf(compiled)) {
            known = new ScriptClasses(compiled);
            classes = known;
        }
        return known;
    }
}
