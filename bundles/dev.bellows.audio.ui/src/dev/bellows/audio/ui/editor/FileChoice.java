package dev.bellows.audio.ui.editor;

import dev.bellows.audio.edit.NewFiles;
import dev.bellows.core.io.FileFailure;
import dev.bellows.diagram.Point;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.Picker;
import dev.bellows.ui.shell.Picker.Choice;
import dev.bellows.ui.shell.UiThread;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;

/** Lets the user pick a file of the mod, its dependencies or the game, and gives the reference to it. */
public record FileChoice(AudioEditor editor) {
    /** Lists the files in the background and then opens the list at a pixel of the owner. */
    public void offer(Control owner, Point pixel, List<String> extensions, Consumer<String> chosen) {
        Optional<ModFile> file = editor.file();
        Job.create("Listing files", monitor -> {
                    try {
                        List<Choice> choices = list(file.orElseThrow(), extensions, owner, chosen, monitor);
                        String prompt = "Choose a ." + String.join(" or .", extensions) + " file";
                        var at = new org.eclipse.swt.graphics.Point((int) pixel.x(), (int) pixel.y());
                        if (!monitor.isCanceled()) {
                            UiThread.later(owner, () -> Picker.open(owner, at, prompt, choices));
                        }
                        return Status.OK_STATUS;
                    } catch (IOException e) {
                        return Status.error(FileFailure.describe(e));
                    }
                })
                .schedule();
    }

    private static List<Choice> list(
            ModFile from, List<String> extensions, Control owner, Consumer<String> chosen, IProgressMonitor monitor)
            throws IOException {
        Project project = from.project();
        List<Mod> mods =
                project.modOf(from.location()).map(project::visibleFrom).orElse(List.of());
        monitor.beginTask("Listing files", mods.size());
        List<Choice> choices = new ArrayList<>();
        for (Mod mod : mods.reversed()) {
            for (ResourceFile file :
                    monitor.isCanceled() ? List.<ResourceFile>of() : mod.files().allFiles()) {
                if (extensions.contains(file.extension())) {
                    Runnable take = () -> Job.create("Finding the GUID of " + file.name(), _ -> {
                                return resolve(from, file.location(), owner, chosen);
                            })
                            .schedule();
                    choices.add(new Choice(file.name(), mod.name(), file.path(), take));
                }
            }
            monitor.worked(1);
        }
        return choices;
    }

    private static IStatus resolve(ModFile from, Path location, Control owner, Consumer<String> chosen) {
        try {
            String reference = referenceTo(from, location);
            UiThread.later(owner, () -> chosen.accept(reference));
            return Status.OK_STATUS;
        } catch (IOException e) {
            return Status.error(location + ": " + FileFailure.describe(e));
        }
    }

    /** The reference to a file. One of the graph's own mod gets the {@code .meta} that it lacks. */
    static String referenceTo(ModFile from, Path location) throws IOException {
        Project project = from.project();
        Optional<Mod> own = project.modOf(from.location());
        if (own.isEmpty()
                || !own.equals(project.modOf(location))
                || project.file(location).isPacked()) {
            return project.resources(project.file(from.location()))
                    .nameOf(project.file(location))
                    .toString();
        }
        String reference = NewFiles.register(own.get().location(), location);
        from.sibling(location.getParent()).refresh();
        return reference;
    }
}
