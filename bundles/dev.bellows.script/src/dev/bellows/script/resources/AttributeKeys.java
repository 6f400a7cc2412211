package dev.bellows.script.resources;

import dev.bellows.api.files.FileType;
import dev.bellows.api.files.Findings;
import dev.bellows.api.files.ProjectFiles;
import dev.bellows.api.files.SourceFile;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.Spelling;
import dev.bellows.resource.check.ProjectRun;
import dev.bellows.resource.check.ProjectSource;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.TextResources;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.ObjectHead;
import dev.bellows.resource.text.Token;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.symbols.Program;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A key in a prefab, config, layer or layout that matches no attribute of its script class, so that its value is lost:
 * the usual result of renaming a field. Each key of a class is reported once in a file.
 */
public final class AttributeKeys implements FileType {
    static final String ID = "unknown-attribute";

    private static final Set<String> EXTENSIONS = Set.of("et", "ct", "conf", "layer", "ent", "layout");
    private static final String GROUP = "$grp";

    /** How scripts name their fields. The engine's own keys are plain words. */
    private static final Pattern FIELD_NAME = Pattern.compile("m_\\w+");

    /** The classes of one state of a project, worked out as they are met. */
    private record Classes(Project project, Program program, Map<String, Optional<ConfigurableClass>> byName) {
        Optional<ConfigurableClass> named(String name) {
            return byName.computeIfAbsent(name, _ -> ConfigurableClass.of(program, name));
        }
    }

    private final ScriptChecker scripts;
    private @Nullable Classes classes;

    /** @param scripts the checker of the same project, which comes before this one */
    public AttributeKeys(ScriptChecker scripts) {
        this.scripts = scripts;
    }

    @Override
    public String name() {
        return "attributes in resources";
    }

    @Override
    public Set<String> extensions() {
        return EXTENSIONS;
    }

    @Override
    public Set<String> dependsOn() {
        return Set.of("c", "");
    }

    @Override
    public boolean accepts(SourceFile file) {
        ProjectSource source = ProjectSource.of(file);
        return isKnowable(source.project(), source.file()) && TextResources.includes(source.project(), source.file());
    }

    /** A mod without scripts has not been compiled yet, which takes all cores and shows its progress. */
    @Override
    public void checkProject(ProjectFiles project) {
        ProjectRun run = ProjectRun.of(project);
        if (!scripts.hasCompiled() && !run.files().isEmpty()) {
            scripts.program(run.project(), run.progress());
        }
    }

    @Override
    public void check(SourceFile file, Findings findings) throws IOException {
        ProjectSource source = ProjectSource.of(file);
        if (source.document().problems().isEmpty()) {
            new Walk(classesOf(source.project()), new HashSet<>(), source)
                    .list(source.document().top().objects());
        }
    }

    private synchronized Classes classesOf(Project project) {
        Classes known = classes;
        if (known == null || known.project() != project) {
            known = new Classes(project, scripts.program(project, Progress.NONE), new ConcurrentHashMap<>());
            classes = known;
        }
        return known;
    }

    /** An absent dependency may add an attribute to any class. */
    private static boolean isKnowable(Project project, ResourceFile file) {
        return project.dialect() == Dialect.REFORGER
                && project.hasGameScripts()
                && project.modOf(file.location())
                        .filter(project::hasAllDependencies)
                        .isPresent();
    }

    /** One pass over a file. */
    private record Walk(Classes classes, Set<String> reported, ProjectSource source) {
        void list(List<Entry> objects) {
            for (Entry object : objects) {
                if (object.key().equals(GROUP)) {
                    String type =
                            object.objectValue().map(ObjectHead::className).orElse("");
                    object.body().objects().forEach(member -> object(member, type));
                } else {
                    object(object, object.key());
                }
            }
        }

        private void object(Entry object, String className) {
            Optional<ConfigurableClass> type = classes.named(className);
            for (Entry member : object.body().entries()) {
                if (type.isPresent() && !member.head().isEmpty()) {
                    key(member.firstToken(), className, type.get());
                }
                member.objectValue()
                        .ifPresentOrElse(
                                head -> object(member, head.className()),
                                () -> list(member.body().objects()));
            }
        }

        private void key(Token token, String className, ConfigurableClass type) {
            String key = token.value();
            if (type.attributes().contains(key)
                    || type.hasEngineKeys() && !FIELD_NAME.matcher(key).matches()
                    || !reported.add(className + " " + key)) {
                return;
            }
            String message = type.plainFields().contains(key)
                    ? "the field " + className + "." + key + " has no [Attribute], so this value is ignored"
                    : className + " has no attribute '" + key + "', so this value is ignored"
                            + Spelling.suggestion(Spelling.nearest(key, type.attributes().stream()));
            source.report(Problem.warning(ID, message, token.offset(), token.length()));
        }
    }
}
