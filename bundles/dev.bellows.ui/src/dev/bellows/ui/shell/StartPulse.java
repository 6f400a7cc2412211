package dev.bellows.ui.shell;

import java.util.function.BooleanSupplier;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/**
 * Wakes the UI thread again and again while the workbench starts. The platform's {@code WorkbenchAdvisor.openWindows}
 * wakes it only once, from another thread. On a busy machine that can come before it sleeps, and the start then stands
 * still for five seconds. A model processor runs before that.
 */
public final class StartPulse {
    private static final int MILLISECONDS = 50;

    @Execute
    public void begin(Display display) {
        until(
                display,
                () -> PlatformUI.isWorkbenchRunning()
                        && !PlatformUI.getWorkbench().isStarting());
    }

    public static void until(Display display, BooleanSupplier started) {
        if (!started.getAsBoolean()) {
            display.timerExec(MILLISECONDS, () -> until(display, started));
        }
    }
}
