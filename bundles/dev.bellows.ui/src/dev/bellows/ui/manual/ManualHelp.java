package dev.bellows.ui.manual;

import dev.bellows.core.io.FileFailure;
import dev.bellows.ui.shell.Picker;
import dev.bellows.ui.shell.Picker.Choice;
import dev.bellows.ui.shell.UiThread;
import java.io.IOException;
import java.util.List;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.help.IContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.help.AbstractHelpUI;

/** Answers Help Contents, Search, and the search for help that Ctrl+3 always offers. */
@NonNullByDefault({})
public final class ManualHelp extends AbstractHelpUI {
    @Override
    public void displayHelp() {
        Manual.installed().ifPresent(manual -> manual.show(page()));
    }

    @Override
    public void displaySearch() {
        InputDialog words = new InputDialog(
                page().getWorkbenchWindow().getShell(), "Search the Manual", "Words to look for:", "", null);
        if (words.open() == Window.OK) {
            search(words.getValue());
        }
    }

    @Override
    public void search(String query) {
        IWorkbenchPage page = page();
        Shell shell = page.getWorkbenchWindow().getShell();
        Manual.installed()
                .ifPresent(manual -> Job.create("Searching the manual", _ -> {
                            return offer(manual, query, page, shell);
                        })
                        .schedule());
    }

    private static IStatus offer(Manual manual, String query, IWorkbenchPage page, Shell shell) {
        try {
            List<Choice> choices = manual.search(query).stream()
                    .map(section -> new Choice(
                            section.heading(),
                            new PageInput(section.page()).getName(),
                            query.isBlank() ? "" : section.line().strip(),
                            () -> PageViewer.open(
                                    page,
                                    section.page(),
                                    section.offset(),
                                    section.line().length())))
                    .toList();
            String prompt = query.isBlank() ? "The sections of the manual" : "'" + query + "' in the manual";
            UiThread.later(shell, () -> Picker.open(shell, new Point(shell.getSize().x / 3, 80), prompt, choices));
            return Status.OK_STATUS;
        } catch (IOException e) {
            return Status.error("The manual cannot be read: " + FileFailure.describe(e));
        }
    }

    private static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    }

    @Override
    public void displayContext(IContext context, int x, int y) {
        displayHelp();
    }

    @Override
    public void displayHelpResource(String href) {
        displayHelp();
    }

    @Override
    public boolean isContextHelpDisplayed() {
        return false;
    }
}
