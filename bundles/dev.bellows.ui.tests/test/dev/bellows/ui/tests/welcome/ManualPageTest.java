package dev.bellows.ui.tests.welcome;

import static dev.bellows.ui.tests.Workbench.page;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ManualPageTest {
    @RegisterExtension
    final Workbench workbench = new Workbench();

    @AfterEach
    void forgetTheManual() {
        System.clearProperty("bellows.manual");
    }

    @BeforeEach
    void writeAManual() throws IOException {
        Path folder = workbench.scratch();
        Files.writeString(folder.resolve("README.md"), """
                # Start

                ![A picture](docs/a.png)

                A **device** alone,
                and [`more`](docs/sound.md#in-safety).

                | Key | Does | Note |
                |---|---|---|
                | `a\\|b` | either | |

                - one
                  line
                ```sh
                # no heading
                ```
                """);
        Files.writeString(
                Files.createDirectory(folder.resolve("docs")).resolve("sound.md"),
                "# Sound\r\nLost and found.\r\n## In safety\r\nA device.\r\n\r\nA lost\r\n`device` is reopened.\r\n");
        System.setProperty("bellows.manual", folder.toString());
    }

    private static StyledText shown() {
        return Hand.find(page().getWorkbenchWindow().getShell(), StyledText.class).stream()
                .filter(text -> text.isVisible()
                        && text.getText().startsWith(page().getActiveEditor().getTitle()))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aPageIsRenderedAndItsLinksLeadToTheirHeadings() {
        PlatformUI.getWorkbench().getHelpSystem().displayHelp();
        StyledText start = shown();
        assertEquals(
                "Start\n\nA device alone, and more.\n\na|b\n      Does: either\n\n\u2022 one line\n      # no heading\n",
                start.getText());
        start.setCaretOffset(start.getText().indexOf("more"));
        Event enter = new Event();
        enter.character = SWT.CR;
        start.notifyListeners(SWT.KeyDown, enter);
        assertEquals("Sound", page().getActiveEditor().getTitle());
        assertEquals(shown().getText().indexOf("In safety"), shown().getCaretOffset());
    }

    @Test
    void aSearchForHelpLeadsToTheParagraphThatHasTheWords() throws Exception {
        PlatformUI.getWorkbench().getHelpSystem().search("Device lost");
        Hand.pick("'Device lost' in the manual", "");
        assertEquals("A lost device is reopened.", shown().getSelectionText());
    }
}
