package dev.bellows.ui.tests.plugins;

import static dev.bellows.ui.tests.Screen.takeProposal;
import static dev.bellows.ui.tests.Workbench.execute;
import static dev.bellows.ui.tests.Workbench.markers;
import static dev.bellows.ui.tests.Workbench.waitFor;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What {@link Routes} gets from the workbench. */
class FileTypeTest {
    @RegisterExtension
    final Workbench workbench = new Workbench();

    @Test
    void itsFilesAreCheckedFixedCompletedAndLinked() throws Exception {
        Path folder = Files.createDirectory(workbench.scratch().resolve("maps"));
        Files.writeString(folder.resolve("a.route"), "Mill>");
        IProject project = workbench.openFolder(folder);
        ITextEditor editor = (ITextEditor) workbench.open(project, "a.route");
        ITextViewer viewer = editor.getAdapter(ITextViewer.class);
        Hand.press(viewer.getTextWidget(), 0, SWT.SHIFT);

        viewer.getDocument().replace(4, 0, "?");
        waitFor("the finding", () -> !markers(project, IMarker.SEVERITY_ERROR).isEmpty());
        IMarker stray = markers(project, IMarker.SEVERITY_ERROR).getFirst();
        IDE.getMarkerHelpRegistry().getResolutions(stray)[0].run(stray);
        editor.selectAndReveal(5, 0);
        execute("org.eclipse.ui.edit.text.contentAssist.proposals");
        takeProposal("Quay : a stop");
        assertEquals("Mill>Quay", viewer.getDocument().get());

        editor.selectAndReveal(6, 0);
        execute("org.eclipse.ui.edit.text.open.hyperlink");
        waitFor("the start", () -> viewer.getTextWidget().getSelectionText().equals("Mill"));
    }
}
