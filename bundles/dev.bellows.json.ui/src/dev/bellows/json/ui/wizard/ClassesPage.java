package dev.bellows.json.ui.wizard;

import dev.bellows.json.generate.Flavour;
import dev.bellows.script.ui.wizards.FormPage;
import dev.bellows.ui.shell.UiThread;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The boxes of the wizard, with the script that they would make. That is worked out in the background. */
@NonNullByDefault({})
final class ClassesPage extends FormPage {
    private final Job drafter = Job.createSystem("Drafting classes", (ICoreRunnable) _ -> draft());
    private final String firstSample;
    private volatile Request request;
    private Draft draft;
    private boolean filling;
    private Text sample;
    private Text folder;
    private Text name;
    private Combo flavour;
    private Button bind;
    private StyledText script;
    private Text notes;

    ClassesPage(String firstSample) {
        super("Classes from JSON", "Makes the script classes that a JSON file loads into.");
        this.firstSample = firstSample;
    }

    @Override
    protected void createRows() {
        filling = true;
        sample = browsedBox("&Sample:", firstSample, present -> {
            FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.SHEET);
            dialog.setFilterExtensions("*.json", "*");
            dialog.setFileName(present);
            return dialog.open();
        });
        Composite body = sample.getParent();
        folder = folderBox("F&older:", Path.of(""));
        name = box("&Name:", "", "TAG_MyConfig");
        new Label(body, SWT.NONE).setText("&Loaded by:");
        flavour = new Combo(body, SWT.READ_ONLY);
        flavour.setItems(Stream.of(Flavour.values()).map(Flavour::label).toArray(String[]::new));
        flavour.addListener(SWT.Selection, _ -> validate());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(flavour);
        bind = checkBox("Bin&d the sample to the new class");
        bind.setSelection(true);
        script = new StyledText(body, SWT.BORDER | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
        script.setFont(JFaceResources.getTextFont());
        script.setMargins(4, 4, 4, 4);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(620, 230)
                .applyTo(script);
        notes = new Text(body, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().span(3, 1).hint(620, 56).applyTo(notes);
        name.setFocus();
        filling = false;
        UiThread.later(body, this::validate);
    }

    /** Finish waits for the draft of what the boxes now say. */
    @Override
    public void validate() {
        if (filling) {
            return;
        }
        int chosen = flavour.getSelectionIndex();
        request = new Request(
                sample.getText(),
                folder.getText(),
                name.getText(),
                chosen < 0 ? Optional.empty() : Optional.of(Flavour.values()[chosen]));
        setPageComplete(false);
        drafter.schedule(100);
    }

    @Override
    protected Optional<String> objection() {
        return draft.objection();
    }

    private void draft() {
        Request asked = request;
        Draft fresh = Draft.of(asked);
        UiThread.later(script, () -> {
            if (asked == request) {
                show(fresh);
            }
        });
    }

    private void show(Draft fresh) {
        draft = fresh;
        if (request.flavour().isEmpty() && fresh.request().flavour().isPresent()) {
            filling = true;
            folder.setText(fresh.request().folder());
            name.setText(fresh.request().name());
            name.selectAll();
            flavour.select(fresh.request().flavour().get().ordinal());
            filling = false;
        }
        script.setText(fresh.script());
        boolean clean = fresh.notes().isEmpty() && fresh.objection().isEmpty();
        notes.setText(clean ? "Every key has its field." : String.join(Text.DELIMITER, fresh.notes()));
        bind.setEnabled(fresh.canBind());
        super.validate();
    }

    Draft result() {
        return draft;
    }

    boolean binds() {
        return bind.getSelection() && draft.canBind();
    }
}
