package dev.bellows.tasks.rules;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.check.FileByFileChecker;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.world.TaskLibrary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** Checks plans, and the tasks in prefabs and layers. The syntax of those two is for the resource checker. */
public final class TaskChecker extends FileByFileChecker {
    private final Map<Optional<Mod>, TaskLibrary> libraries = new HashMap<>();
    private @Nullable Project libraryOwner;

    public TaskChecker() {
        super("Checking tasks");
    }

    @Override
    protected boolean reads(Project project, ResourceFile file) {
        return TaskLibrary.reads(file);
    }

    @Override
    protected List<Problem> syntaxProblems(Project project, ResourceFile file, SourceText text) {
        return isPlan(file) ? PlanDocument.parse(text).faults() : List.of();
    }

    @Override
    protected List<Problem> problems(Project project, ResourceFile file, SourceText text) {
        if (isPlan(file)) {
            return TaskRules.check(PlanDocument.parse(text));
        }
        TaskLibrary library = libraryFor(project, file);
        if (!library.mayHoldTasks(text)) {
            return List.of();
        }
        TaskDocument document = library.parse(file, text);
        return document.faults().isEmpty() ? TaskRules.check(document) : List.of();
    }

    /** Tasks inherit from prefabs, which are found through {@code .meta} files. */
    @Override
    protected boolean affectsOthers(ResourceFile changed) {
        return Set.of("et", "meta", "").contains(changed.extension());
    }

    @Override
    public List<Diagnostic> check(Project project, Progress progress) {
        forgetLibraries();
        return super.check(project, progress);
    }

    private static boolean isPlan(ResourceFile file) {
        return file.extension().equals(PlanDocument.EXTENSION);
    }

    private synchronized void forgetLibraries() {
        libraries.clear();
    }

    private synchronized TaskLibrary libraryFor(Project project, ResourceFile file) {
        if (project != libraryOwner) {
            libraryOwner = project;
            libraries.clear();
        }
        return libraries.computeIfAbsent(
                project.modOf(file.location()),
                _ -> libraries.values().stream()
                        .findAny()
                        .map(other -> other.forModOf(project, file))
                        .orElseGet(() -> TaskLibrary.of(project, file)));
    }
}
