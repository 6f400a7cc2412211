package dev.bellows.ui.welcome;

import dev.bellows.ui.mods.OpenPathJob;
import dev.bellows.ui.shell.UiThread;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.statushandlers.StatusManager;

/** Shows the Welcome page: on the very first start, and from the Help menu. */
public final class Welcome extends AbstractHandler {
    /** Opens the example mod, and the page that leads through it. */
    public static void greetNewUser() {
        example().ifPresent(folder -> new OpenPathJob(folder).schedule());
        UiThread.later(() -> show(PlatformUI.getWorkbench().getWorkbenchWindows()[0]));
    }

    /** The example mod that the launcher named, unless it has been deleted. */
    static Optional<Path> example() {
        return Optional.ofNullable(System.getProperty("bellows.example"))
                .map(Path::of)
                .filter(Files::isDirectory);
    }

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        show(HandlerUtil.getActiveWorkbenchWindow(event));
        return null;
    }

    private static void show(IWorkbenchWindow window) {
        try {
            window.getActivePage().openEditor(new WelcomeInput(), WelcomePage.ID);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }
}
