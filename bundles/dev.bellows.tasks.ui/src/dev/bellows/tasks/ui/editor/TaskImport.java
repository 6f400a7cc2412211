package dev.bellows.tasks.ui.editor;

import dev.bellows.diagram.Point;
import dev.bellows.diagram.ui.DiagramCanvas;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.document.TaskTree;
import dev.bellows.tasks.world.TaskLibrary;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.Picker.Choice;
import dev.bellows.ui.shell.UiThread;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;

/** Looks through a mod for files with tasks, and copies those of the one that the user picks into the plan. */
record TaskImport(TaskEditor editor) {
    void offer() {
        DiagramCanvas canvas = editor.canvas();
        editor.file().ifPresent(plan -> {
            Job job = Job.create("Looking for tasks", monitor -> {
                List<Choice> choices = search(plan, monitor);
                UiThread.later(canvas, () -> {
                    if (choices.isEmpty()) {
                        editor.explain("No other plan, prefab or layer of this mod has tasks.");
                    } else {
                        canvas.offer("Import the tasks of", new Point(canvas.getSize().x / 2.0 - 200, 20), choices);
                    }
                });
            });
            job.setUser(true);
            job.schedule();
        });
    }

    private List<Choice> search(ModFile plan, IProgressMonitor monitor) throws CoreException {
        Project project;
        try {
            project = plan.project();
        } catch (ProjectException e) {
            throw new CoreException(Status.error(e.getMessage()));
        }
        List<ResourceFile> files = project.checkedFiles().stream()
                .filter(file -> TaskLibrary.reads(file) && !file.location().equals(plan.location()))
                .toList();
        SubMonitor progress = SubMonitor.convert(monitor, files.size());
        Map<Optional<Mod>, TaskLibrary> libraries = new HashMap<>();
        List<Choice> choices = new ArrayList<>();
        for (ResourceFile file : files) {
            progress.split(1);
            libraries
                    .computeIfAbsent(project.modOf(file.location()), _ -> TaskLibrary.of(project, file))
                    .tasksIn(file)
                    .ifPresent(document -> choices.add(choice(file, document)));
        }
        return choices;
    }

    private Choice choice(ResourceFile file, TaskDocument document) {
        int count = TaskTree.all(document.plan()).size();
        return new Choice(
                String.valueOf(file.location().getFileName()),
                count + (count == 1 ? " task" : " tasks"),
                file.path(),
                () -> editor.add(document.copies(), Optional.empty()));
    }
}
