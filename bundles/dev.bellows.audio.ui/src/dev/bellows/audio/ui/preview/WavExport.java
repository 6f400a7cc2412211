package dev.bellows.audio.ui.preview;

import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.scene.Scene;
import dev.bellows.audio.engine.stage.OfflineRender;
import dev.bellows.audio.ui.editor.AudioEditor;
import dev.bellows.core.io.FileFailure;
import dev.bellows.ui.shell.UiThread;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;

/** Renders a node, with the dials and positions as they are, to a 48 kHz stereo WAV file of 16 bits. */
record WavExport(AudioEditor editor, Recipe recipe, Scene scene) {
    private static final int RATE = 48_000;

    void ask(String title) {
        FileDialog dialog = new FileDialog(editor.getSite().getShell(), SWT.SAVE | SWT.SHEET);
        dialog.setText("Export to WAV");
        dialog.setFilterExtensions(new String[] {"*.wav"});
        dialog.setFileName(title.replaceAll("[^\\p{L}\\p{N}_ -]", "_") + ".wav");
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen != null) {
            Path file = Path.of(chosen);
            Job job = Job.create("Exporting " + file.getFileName(), monitor -> {
                return render(file, monitor);
            });
            job.setUser(true);
            job.schedule();
        }
    }

    private IStatus render(Path file, IProgressMonitor monitor) {
        monitor.beginTask("Rendering", IProgressMonitor.UNKNOWN);
        Optional<EventPlan> plan = recipe.prepare();
        if (plan.isEmpty()) {
            return Status.CANCEL_STATUS;
        }
        try {
            OfflineRender.Outcome outcome = new OfflineRender(plan.get(), scene, System.nanoTime())
                    .cancelWhen(monitor::isCanceled)
                    .toFile(file, 16);
            String report = String.format(
                            Locale.ROOT,
                            "Exported %.1f s to %s.%s",
                            (double) outcome.frames() / RATE,
                            file,
                            outcome.stopped() ? " The sound would have gone on and was stopped." : "")
                    + outcome.warnings().stream()
                            .map(warning -> " " + warning + ".")
                            .collect(Collectors.joining());
            UiThread.later(editor.canvas(), () -> editor.preview().tell(report));
            recipe.file().sibling(file.getParent()).refresh();
            return Status.OK_STATUS;
        } catch (CancellationException cancelled) {
            return Status.CANCEL_STATUS;
        } catch (IOException e) {
            return Status.error("Cannot write " + file + ": " + FileFailure.describe(e));
        }
    }
}
