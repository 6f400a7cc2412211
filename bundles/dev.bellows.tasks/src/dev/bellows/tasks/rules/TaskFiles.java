package dev.bellows.tasks.rules;

import dev.bellows.api.files.FileType;
import dev.bellows.api.files.Findings;
import dev.bellows.api.files.Graph;
import dev.bellows.api.files.ProjectFiles;
import dev.bellows.api.files.SourceFile;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import dev.bellows.diagram.Drawing;
import dev.bellows.resource.check.ProjectSource;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.tasks.diagram.TaskDiagram;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.world.TaskLibrary;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** Checks and draws plans, and the tasks in prefabs and layers. The syntax of those two is for the resource checker. */
final class TaskFiles implements FileType {
    private final Map<Optional<Mod>, TaskLibrary> libraries = new HashMap<>();
    private @Nullable Project libraryOwner;

    /** Tasks inherit from prefabs, which are found through {@code .meta} files. */
    @Override
    public Set<String> dependsOn() {
        return Set.of("et", "meta", "");
    }

    @Override
    public String name() {
        return "task plans and trees";
    }

    @Override
    public Set<String> extensions() {
        return TaskLibrary.EXTENSIONS;
    }

    @Override
    public void checkProject(ProjectFiles project) {
        forgetLibraries();
    }

    @Override
    public void checkSyntax(SourceFile file, Findings findings) throws IOException {
        ProjectSource source = ProjectSource.of(file);
        if (isPlan(source.file())) {
            PlanDocument.parse(source.source()).faults().forEach(source::report);
        }
    }

    @Override
    public void check(SourceFile file, Findings findings) throws IOException {
        ProjectSource source = ProjectSource.of(file);
        problems(source.project(), source.file(), source.source()).forEach(source::report);
    }

    private List<Problem> problems(Project project, ResourceFile file, SourceText text) {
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

    @Override
    public Optional<Graph> diagram(SourceFile file, Findings findings) throws IOException {
        ProjectSource source = ProjectSource.of(file);
        TaskDocument document = libraryFor(source.project(), source.file()).parse(source.file(), source.source());
        document.faults().forEach(source::report);
        if (!document.faults().isEmpty() || document.plan().getTasks().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Drawing(new TaskDiagram(document).diagram(TaskRules.check(document))));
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
