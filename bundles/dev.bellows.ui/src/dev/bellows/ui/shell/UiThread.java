package dev.bellows.ui.shell;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Hands results from any thread to the UI thread. */
public final class UiThread {
    private UiThread() {}

    /** Runs an action soon, unless the workbench is closing. */
    public static void later(Runnable action) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (display != null && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    action.run();
                }
            });
        }
    }

    /** Runs an action once no modal dialog is open, since the platform cannot activate a part behind one. */
    public static void afterDialogs(Runnable action) {
        later(() -> Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && (shell.getStyle() & SWT.APPLICATION_MODAL) != 0)
                .findFirst()
                .ifPresentOrElse(dialog -> dialog.addDisposeListener(_ -> afterDialogs(action)), action));
    }

    /** Runs an action soon, unless the widget is gone by then. */
    public static void later(Widget widget, Runnable action) {
        later(() -> {
            if (!widget.isDisposed()) {
                action.run();
            }
        });
    }
}
