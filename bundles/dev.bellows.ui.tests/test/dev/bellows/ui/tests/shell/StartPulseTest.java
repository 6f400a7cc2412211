package dev.bellows.ui.tests.shell;

import static dev.bellows.ui.tests.Workbench.waitFor;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.ui.shell.StartPulse;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;

class StartPulseTest {
    @Test
    void beatsUntilTheStartIsOverAndNoLonger() throws Exception {
        AtomicInteger shorter = new AtomicInteger();
        AtomicInteger longer = new AtomicInteger();
        StartPulse.until(Display.getCurrent(), () -> shorter.incrementAndGet() >= 3);
        StartPulse.until(Display.getCurrent(), () -> longer.incrementAndGet() >= 8);

        waitFor("the eighth beat", () -> longer.get() == 8);
        assertEquals(3, shorter.get());
    }
}
