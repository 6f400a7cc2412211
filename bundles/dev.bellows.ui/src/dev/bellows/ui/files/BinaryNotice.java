package dev.bellows.ui.files;

import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.shell.ReadOnlyEditor;
import dev.bellows.ui.shell.ScrolledForm;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** Stands in the editor area for a file that is not text, such as a texture, a model or an archive. */
public final class BinaryNotice extends ReadOnlyEditor {
    static final String ID = "dev.bellows.ui.binary";

    private @Nullable ScrolledForm page;

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        page = new ScrolledForm(parent, 1).asPage();
        fileChanged();
    }

    @Override
    protected void fileChanged() {
        ScrolledForm form = Objects.requireNonNull(page);
        form.rebuild(() -> {
            form.heading(getPartName());
            form.paragraph("This is a binary file, which Bellows does not show or change.");
            ModFile.of(getEditorInput())
                    .map(ModFile::location)
                    .filter(Files::isRegularFile)
                    .ifPresent(file -> offerOtherPrograms(form, file));
        });
    }

    private static void offerOtherPrograms(ScrolledForm form, Path file) {
        String name = file.getFileName().toString();
        Program program = Program.findProgram(name.substring(name.lastIndexOf('.') + 1));
        if (program != null) {
            link(form, "Open it with " + program.getName(), () -> program.execute(file.toString()));
        }
        link(form, "Show its folder", () -> Program.launch(file.getParent().toString()));
    }

    private static void link(ScrolledForm form, String text, Runnable action) {
        Link link = new Link(form.body(), SWT.NONE);
        link.setText("<a>" + text + "</a>");
        link.addListener(SWT.Selection, _ -> action.run());
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(page).control().setFocus();
    }
}
