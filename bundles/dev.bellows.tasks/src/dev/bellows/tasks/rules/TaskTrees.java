package dev.bellows.tasks.rules;

import dev.bellows.api.files.FileType;
import dev.bellows.api.files.Findings;
import dev.bellows.api.files.Graph;
import dev.bellows.api.files.SourceFile;
import dev.bellows.diagram.Drawing;
import dev.bellows.resource.check.ProjectSource;
import dev.bellows.tasks.diagram.TaskDiagram;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.world.TaskLibrary;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;

/** Draws the tasks of a plan, a prefab or a layer. {@link TaskChecker} checks them, sharing prefabs between files. */
final class TaskTrees implements FileType {
    @Override
    public String name() {
        return "task trees";
    }

    @Override
    public Set<String> extensions() {
        return Set.of(PlanDocument.EXTENSION, "et", "layer");
    }

    @Override
    public Optional<Graph> diagram(SourceFile file, Findings findings) throws IOException {
        ProjectSource source = ProjectSource.of(file);
        TaskDocument document = TaskLibrary.of(source.project(), source.file()).parse(source.file(), source.source());
        document.faults().forEach(source::report);
        if (!document.faults().isEmpty() || document.plan().getTasks().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Drawing(new TaskDiagram(document).diagram(TaskRules.check(document))));
    }
}
