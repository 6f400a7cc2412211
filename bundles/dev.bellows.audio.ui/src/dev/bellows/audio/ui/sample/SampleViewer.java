package dev.bellows.audio.ui.sample;

import dev.bellows.core.io.FileFailure;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.ReadOnlyEditor;
import dev.bellows.ui.shell.ScrolledForm;
import dev.bellows.ui.shell.Texts;
import dev.bellows.ui.shell.UiThread;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Objects;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The page of a {@code .wav} or {@code .snd} file: its format, its waveform and a button that plays it. */
public final class SampleViewer extends ReadOnlyEditor {
    private static final int WAVEFORM_HEIGHT = 200;

    private final Job reading = Job.create("Reading a sound file", (ICoreRunnable)
            monitor -> ModFile.of(getEditorInput()).ifPresent(file -> read(file, monitor)));
    private @Nullable ScrolledForm form;

    private ScrolledForm form() {
        return Objects.requireNonNull(form);
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        form = new ScrolledForm(parent, 1).asPage();
        show(() -> form().paragraph("Reading..."));
        parent.addDisposeListener(_ -> reading.cancel());
        reading.schedule();
    }

    @Override
    protected void fileChanged() {
        reading.cancel();
        reading.schedule();
    }

    private void read(ModFile source, IProgressMonitor monitor) {
        try {
            ResourceFile file = Files.exists(source.location())
                    ? ResourceFile.onDisk(source.location())
                    : source.project().file(source.location());
            Overview overview = Overview.of(file, monitor);
            show(() -> fill(file, overview));
        } catch (IOException e) {
            show(() -> form().warning(Texts.sentence("cannot play it: " + FileFailure.describe(e))));
        }
    }

    private void show(Runnable rows) {
        UiThread.later(form().control(), () -> {
            form().rebuild(() -> {
                form().heading(getPartName());
                rows.run();
            });
            if (getSite().getPage().getActivePart() == this) {
                setFocus();
            }
        });
    }

    private void fill(ResourceFile file, Overview overview) {
        form().paragraph(overview.describe());
        overview.flaw().map(Texts::sentence).ifPresent(form()::warning);
        Button button = new Button(form().body(), SWT.PUSH);
        button.setText("Play");
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(button);
        Audition audition = new Audition(file);
        Waveform waveform = new Waveform(form().body(), overview, audition::secondsPlayed);
        form().wide(waveform, WAVEFORM_HEIGHT);
        Label trouble = form().warning("");
        button.addListener(
                SWT.Selection,
                _ -> audition.toggle(message -> UiThread.later(button, () -> {
                    button.setText(audition.secondsPlayed() < 0 ? "Play" : "Stop");
                    trouble.setText(message);
                    form().reflow();
                    waveform.redraw();
                })));
        button.addDisposeListener(_ -> audition.stop());
    }

    @Override
    public void setFocus() {
        form().body().setFocus();
    }
}
