package dev.bellows.script.ui.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A wizard page of labelled boxes, which says what is wrong with them as they are typed. */
@NonNullByDefault({})
public abstract class FormPage extends WizardPage {
    private Composite body;

    protected FormPage(String title, String description) {
        super(title, title, null);
        setDescription(description);
    }

    protected abstract void createRows();

    protected abstract Optional<String> objection();

    @Override
    public void createControl(Composite parent) {
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(body);
        createRows();
        setControl(body);
        setPageComplete(false);
    }

    protected Text box(String label, String text, String hint) {
        Text box = box(label, text, 2);
        box.setMessage(hint);
        return box;
    }

    /** A box with a button that lets the user choose its text. */
    protected Text browsedBox(String label, String text, UnaryOperator<String> chooser) {
        Text box = box(label, text, 1);
        Button browse = new Button(body, SWT.PUSH);
        browse.setText("Browse...");
        browse.addListener(
                SWT.Selection,
                _ -> box.setText(Objects.requireNonNullElse(chooser.apply(box.getText()), box.getText())));
        return box;
    }

    protected Text folderBox(String label, Path folder) {
        return browsedBox(label, folder.toString(), present -> {
            DirectoryDialog dialog = new DirectoryDialog(getShell(), SWT.SHEET);
            dialog.setFilterPath(present);
            return dialog.open();
        });
    }

    protected Button checkBox(String label) {
        new Label(body, SWT.NONE);
        Button box = new Button(body, SWT.CHECK);
        box.setText(label);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
        box.addListener(SWT.Selection, _ -> validate());
        return box;
    }

    private Text box(String label, String text, int columns) {
        new Label(body, SWT.NONE).setText(label);
        Text box = new Text(body, SWT.BORDER);
        box.setText(text);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(columns, 1)
                .hint(380, SWT.DEFAULT)
                .applyTo(box);
        box.addListener(SWT.Modify, _ -> validate());
        return box;
    }

    public void validate() {
        Optional<String> objection;
        try {
            objection = objection();
        } catch (InvalidPathException malformed) {
            objection = Optional.of("That is no path: " + malformed.getReason());
        }
        setErrorMessage(objection.isPresent() ? objection.get() : null);
        setPageComplete(objection.isEmpty());
    }
}
