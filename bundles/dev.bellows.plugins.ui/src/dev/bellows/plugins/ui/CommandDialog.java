package dev.bellows.plugins.ui;

import dev.bellows.core.plugins.GuardedCommand;
import dev.bellows.core.plugins.Plugins;
import dev.bellows.ui.shell.UiThread;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Runs the commands of plug-ins in this process, and shows what they print. */
@NonNullByDefault({})
final class CommandDialog extends Dialog {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"?|[^\\s\"]+");

    private final Path folder;
    private final Map<String, GuardedCommand> commands = GuardedCommand.forEditors(Plugins.installed());
    private Text line;
    private Text output;

    CommandDialog(Shell parent, Path folder) {
        super(parent);
        this.folder = folder;

        setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Run Plug-in Command");
        Composite area = (Composite) super.createDialogArea(parent);
        new Label(area, SWT.NONE)
                .setText("&Command, with paths relative to " + LegacyActionTools.escapeMnemonics(folder.toString()));
        line = new Text(area, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        output = new Text(area, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
        output.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, true).hint(720, 300).applyTo(output);
        output.setText(listing());
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "&Run", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
    }

    private String listing() {
        return commands.isEmpty()
                ? "No installed plug-in adds a command."
                : commands.values().stream()
                        .map(command -> command.name() + "  " + command.summary() + "\n")
                        .collect(Collectors.joining("", "", "\nFollow a name with --help to learn more."));
    }

    @Override
    protected void okPressed() {
        List<String> words = WORD.matcher(line.getText())
                .results()
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                .toList();
        GuardedCommand command = words.isEmpty() ? null : commands.get(words.getFirst());
        if (command == null) {
            output.setText(listing());
            return;
        }
        output.setText("Running...");
        new Job("Running " + command.name()) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                GuardedCommand.Outcome outcome = command.runIn(folder, words.subList(1, words.size()));
                UiThread.later(
                        output,
                        () -> output.setText(outcome.printed()
                                + (outcome.status() == 0 ? "" : "\nEnded with status " + outcome.status() + ".")));
                return Status.OK_STATUS;
            }

            @Override
            protected void canceling() {
                Optional.ofNullable(getThread()).ifPresent(Thread::interrupt);
            }
        }.schedule();
    }
}
