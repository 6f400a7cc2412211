package dev.bellows.ui.tests.welcome;

import static dev.bellows.ui.tests.Workbench.page;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ManualSearchTest {
    @RegisterExtension
    final Workbench workbench = new Workbench();

    @AfterEach
    void forgetTheManual() {
        System.clearProperty("bellows.manual");
    }

    @Test
    void aSearchForHelpLeadsToTheLineThatHasTheWords() throws Exception {
        Path folder = workbench.scratch();
        Files.writeString(folder.resolve("README.md"), "# Start\nA device alone.\n");
        Files.writeString(
                Files.createDirectory(folder.resolve("docs")).resolve("sound.md"),
                "# Sound\r\nLost and found.\r\n## Safety\r\nA device.\r\nA lost device is reopened.\r\n");
        System.setProperty("bellows.manual", folder.toString());
        PlatformUI.getWorkbench().getHelpSystem().search("Device lost");
        Hand.pick("'Device lost' in the manual", "");
        ITextEditor editor = page().getActiveEditor().getAdapter(ITextEditor.class);
        assertEquals("sound.md", editor.getTitle());
        assertEquals(
                "A lost device is reopened.",
                ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
    }
}
