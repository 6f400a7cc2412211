package dev.bellows.ui.tests.welcome;

import static dev.bellows.ui.tests.Workbench.page;
import static dev.bellows.ui.tests.Workbench.waitFor;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Workbench;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WelcomeTest {
    @RegisterExtension
    final Workbench workbench = new Workbench();

    @AfterEach
    void forgetTheExample() {
        System.clearProperty("bellows.example");
    }

    @Test
    void eachStepOpensItsFileOfTheExample() throws Exception {
        System.setProperty("bellows.example", workbench.copyOfExample().toString());
        // The workbench's own start may have left the page open, made when there was no example.
        page().closeAllEditors(false);
        follow("Fix an error", "OUT_ThreatMeter.c");
        follow("Run a test", "OUT_ThreatMeterTests.c");
        follow("Change and hear a sound", "Outpost.acp");
        follow("Simulate a mission", "Outpost.tasks");
    }

    @Test
    void withoutTheExampleItStillLeadsToOnesOwnMod() throws Exception {
        Workbench.execute("dev.bellows.ui.showWelcome");
        Workbench.execute("dev.bellows.ui.showWelcome");
        assertEquals(1, page().getEditorReferences().length);
        assertEquals(0, links("Fix an error").size());
        assertEquals(1, links("Open a mod folder").size());
    }

    private static void follow(String step, String file) throws Exception {
        Workbench.execute("dev.bellows.ui.showWelcome");
        links(step).getFirst().notifyListeners(SWT.Selection, new Event());
        waitFor(file, () -> page().getActiveEditor().getTitle().equals(file));
    }

    private static List<Link> links(String title) {
        return Hand.find(page().getWorkbenchWindow().getShell(), Link.class).stream()
                .filter(link -> link.getText().contains(title))
                .toList();
    }
}
