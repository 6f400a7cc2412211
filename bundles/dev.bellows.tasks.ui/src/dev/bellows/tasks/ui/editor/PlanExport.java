package dev.bellows.tasks.ui.editor;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.diagram.ui.DiagramCanvas;
import dev.bellows.model.tasks.Plan;
import dev.bellows.tasks.diagram.TaskDiagram;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.export.Export;
import dev.bellows.tasks.export.LayerExport;
import dev.bellows.tasks.export.ScriptExport;
import dev.bellows.tasks.rules.TaskRules;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.mods.OpenMod;
import dev.bellows.ui.shell.Texts;
import dev.bellows.ui.shell.UiThread;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;

/** Writes the plan as it stands in the editor to a script or a layer. */
public record PlanExport(TaskEditor editor) {
    /** @param extension {@code c} or {@code layer} */
    void ask(String extension) {
        Optional<String> refusal = refusal();
        if (refusal.isPresent()) {
            editor.explain(refusal.get());
            return;
        }
        Path plan = editor.file().orElseThrow().location();
        FileDialog dialog = new FileDialog(editor.canvas().getShell(), SWT.SAVE);
        dialog.setText(extension.equals("c") ? "Export as Script" : "Export as Layer");
        dialog.setFilterExtensions(new String[] {"*." + extension});
        Optional<Path> scripts = editor.file()
                .flatMap(ModFile::mod)
                .flatMap(OpenMod::projectIfRead)
                .flatMap(project -> project.modOf(plan))
                .map(mod -> mod.location().resolve("Scripts/Game"))
                .filter(folder -> extension.equals("c") && Files.isDirectory(folder));
        dialog.setFilterPath(String.valueOf(scripts.orElse(plan.getParent())));
        dialog.setFileName(ScriptExport.classNameFor(plan) + "." + extension);
        String chosen = dialog.open();
        if (chosen != null) {
            to(Path.of(chosen.endsWith("." + extension) ? chosen : chosen + "." + extension));
        }
    }

    private Optional<String> refusal() {
        Optional<TaskDocument> document = editor.model().map(TaskDiagram::document);
        return document.map(TaskRules::check).orElse(List.of()).stream()
                .filter(Problem::isError)
                .findFirst()
                .map(error -> "Mend the plan first: " + error.message() + ".")
                .or(() -> document.filter(read -> !read.plan().getTasks().isEmpty())
                                .isPresent()
                        ? Optional.empty()
                        : Optional.of("There are no tasks to export."));
    }

    /** Exports in the background: to a script if the name ends in {@code .c}, and else to a layer. */
    public void to(Path out) {
        Plan plan = editor.model().orElseThrow().document().plan();
        ModFile file = editor.file().orElseThrow();
        DiagramCanvas canvas = editor.canvas();
        Job.create("Exporting " + out.getFileName(), _ -> {
                    Export export = out.toString().endsWith(".c")
                            ? ScriptExport.of(
                                    plan, String.valueOf(file.location().getFileName()), ScriptExport.classNameFor(out))
                            : LayerExport.of(plan, TaskEditor.libraryOf(file));
                    try {
                        export.save(out);
                        file.sibling(out).refresh();
                        UiThread.later(canvas, () -> report(export, out));
                    } catch (IOException failure) {
                        UiThread.later(canvas, () -> editor.explain(Export.describe(out, failure) + "."));
                    }
                    return Status.OK_STATUS;
                })
                .schedule();
    }

    private void report(Export export, Path out) {
        editor.getEditorSite().getActionBars().getStatusLineManager().setMessage("Wrote " + out);
        if (!export.shortfalls().isEmpty()) {
            MessageDialog.openWarning(
                    editor.canvas().getShell(),
                    "Export",
                    export.shortfalls().stream()
                            .limit(12)
                            .map(shortfall ->
                                    Texts.oneLine(shortfall.task().getId()) + ": " + shortfall.message() + ".")
                            .collect(Collectors.joining(
                                    "\n",
                                    out.getFileName() + " was written, but it cannot hold all of the plan.\n\n",
                                    "")));
        }
    }
}
