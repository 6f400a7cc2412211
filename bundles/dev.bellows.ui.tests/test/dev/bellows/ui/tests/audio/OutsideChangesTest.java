package dev.bellows.ui.tests.audio;

import static dev.bellows.ui.tests.Screen.clicking;
import static dev.bellows.ui.tests.Screen.meanwhile;
import static dev.bellows.ui.tests.Workbench.page;
import static dev.bellows.ui.tests.Workbench.waitFor;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.ui.tests.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A diagram treats its file, and the editors beside it, as a text editor would. */
class OutsideChangesTest {
    private static final String GRAPH = "Sounds/Outpost.acp";

    @RegisterExtension
    final Workbench workbench = new Workbench();

    @Test
    void aDiagramWithNoChangesClosesWhenItsFileIsDeleted() throws Exception {
        IProject mod = workbench.openExample();
        Canvas.of(workbench.open(mod, GRAPH));
        Files.delete(mod.getFile(GRAPH).getLocation().toPath());
        mod.refreshLocal(IResource.DEPTH_INFINITE, null);
        waitFor("the editor to close", () -> page().getEditorReferences().length == 0);
    }

    @Test
    void oneWithChangesAsksAsSoonAsTheUserIsBack() throws Exception {
        IProject mod = workbench.openExample();
        Canvas canvas = Canvas.of(workbench.open(mod, GRAPH));
        canvas.document().set(canvas.document().get().replace("\"Bell\"", "\"Mine\""));
        workbench.open(mod, "addon.gproj");
        Path file = mod.getFile(GRAPH).getLocation().toPath();
        Files.writeString(file, Files.readString(file).replace("\"Bell\"", "\"Theirs\""));
        Files.setLastModifiedTime(file, FileTime.fromMillis(System.currentTimeMillis() + 5000));

        meanwhile(clicking("Replace editor content"));
        page().activate(canvas.editor());
        waitFor("their text", () -> canvas.document().get().contains("\"Theirs\""));
        assertFalse(canvas.editor().isDirty());
    }

    @Test
    void propertiesGoWithoutAskingToSaveAnotherEditor() throws Exception {
        IProject mod = workbench.openExample();
        IEditorPart text = workbench.open(mod, "addon.gproj");
        text.getAdapter(ITextViewer.class).getDocument().replace(0, 0, " ");
        Canvas.of(workbench.open(mod, GRAPH));
        waitFor("Properties", () -> page().findView(IPageLayout.ID_PROP_SHEET) != null);

        page().activate(text);
        waitFor("Properties to go", () -> page().findView(IPageLayout.ID_PROP_SHEET) == null);
        assertTrue(text.isDirty());
    }
}
