package dev.bellows.audio.ui.preview;

import dev.bellows.audio.catalogue.Numbers;
import dev.bellows.audio.engine.plan.Dial;
import dev.bellows.audio.engine.plan.EventPlan;
import dev.bellows.audio.engine.plan.Lack;
import dev.bellows.audio.ui.plot.Axis;
import dev.bellows.ui.shell.ScrolledForm;
import dev.bellows.ui.shell.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;

/** A slider for each signal, variable and stand-in of the sound that was played last, and what it lacks. */
final class DialPanel {
    private static final int STEPS = 1000;
    private static final int LABEL_PIXELS = 150;

    /** All that the rows depend on; they are rebuilt only when it changes, so that a slider can be held. */
    private record Content(
            Optional<Preview> preview, String name, List<Dial> dials, List<Lack> lacks, String trouble, String news) {}

    private final ScrolledForm form;
    private Optional<Content> shown = Optional.empty();

    DialPanel(Composite parent) {
        form = new ScrolledForm(parent, 3);
    }

    Control control() {
        return form.control();
    }

    void show(Optional<Preview> preview) {
        Optional<EventPlan> plan = preview.flatMap(Preview::plan);
        Content content = new Content(
                preview,
                plan.map(EventPlan::name).orElse(""),
                plan.map(EventPlan::dials).orElse(List.of()),
                plan.map(EventPlan::lacks).orElse(List.of()),
                preview.map(Preview::trouble).orElse(""),
                preview.map(Preview::news).orElse(""));
        if (!shown.equals(Optional.of(content))) {
            shown = Optional.of(content);
            form.rebuild(() -> fill(content, plan.isPresent()));
        }
    }

    private void fill(Content content, boolean played) {
        if (!content.trouble().isEmpty()) {
            form.warning(content.trouble());
        }
        if (!content.news().isEmpty()) {
            form.paragraph(content.news());
        }
        if (!played) {
            form.paragraph("Press Play on a Sound in an audio project. Its signals and variables show here.");
            return;
        }
        Preview preview = content.preview().orElseThrow();
        form.heading(content.name());
        content.dials().forEach(dial -> addDial(preview, dial));
        if (content.dials().isEmpty()) {
            form.paragraph("It has no signals or variables.");
        }
        if (content.lacks().stream().anyMatch(lack -> lack.kind() == Lack.Kind.STREAM)) {
            WidgetFactory.button(SWT.PUSH)
                    .text("Feed the Stream from a file...")
                    .layoutData(GridDataFactory.swtDefaults().span(3, 1).create())
                    .onSelect(_ -> chooseStream(preview))
                    .create(form.body());
        }
        content.lacks().stream()
                .map(Lack::message)
                .distinct()
                .map(Texts::sentence)
                .forEach(form::paragraph);
    }

    private void addDial(Preview preview, Dial dial) {
        boolean standIn = dial.kind() == Dial.Kind.STAND_IN || dial.kind() == Dial.Kind.PRESET;
        Label label = new Label(form.body(), SWT.WRAP);
        label.setText(Texts.literal(dial.name()) + (standIn ? "\n(stand-in)" : ""));
        label.setToolTipText(dial.purpose());
        boolean ownRow = label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > LABEL_PIXELS;
        if (ownRow) {
            label.setText(label.getText().replace('\n', ' '));
            GridDataFactory.fillDefaults()
                    .span(3, 1)
                    .hint(LABEL_PIXELS, SWT.DEFAULT)
                    .applyTo(label);
        }
        Axis range = Axis.of(Math.min(dial.min(), dial.max()), Math.max(dial.min(), dial.max()));
        Scale slider = new Scale(form.body(), SWT.HORIZONTAL);
        slider.setMaximum(STEPS);
        slider.setIncrement(STEPS / 100);
        slider.setPageIncrement(STEPS / 10);
        slider.setToolTipText(dial.purpose());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(ownRow ? 2 : 1, 1)
                .hint(60, SWT.DEFAULT)
                .applyTo(slider);
        Text number = new Text(form.body(), SWT.BORDER | SWT.RIGHT);
        GridDataFactory.swtDefaults().hint(52, SWT.DEFAULT).applyTo(number);
        Runnable refresh = () -> {
            number.setText(Numbers.format(preview.valueOf(dial), 3));
            slider.setSelection(Math.clamp(Math.round(range.share(preview.valueOf(dial)) * STEPS), 0, STEPS));
        };
        slider.addListener(SWT.Selection, _ -> {
            preview.set(dial, range.at((double) slider.getSelection() / STEPS));
            refresh.run();
        });
        for (int type : new int[] {SWT.DefaultSelection, SWT.FocusOut}) {
            number.addListener(type, _ -> {
                if (!number.getText().equals(Numbers.format(preview.valueOf(dial), 3))) {
                    Numbers.parse(number.getText().strip()).ifPresent(value -> preview.set(dial, value));
                    refresh.run();
                }
            });
        }
        refresh.run();
    }

    private void chooseStream(Preview preview) {
        FileDialog dialog = new FileDialog(form.control().getShell(), SWT.OPEN | SWT.SHEET);
        dialog.setFilterExtensions(new String[] {"*.wav;*.snd"});
        String file = dialog.open();
        if (file != null) {
            preview.feedStreams(Path.of(file));
        }
    }
}
