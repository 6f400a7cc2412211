package dev.bellows.ui.shell;

import dev.bellows.core.io.OpenRequests;
import dev.bellows.core.io.OpenRequests.Request;
import dev.bellows.ui.check.ReopenWatch;
import dev.bellows.ui.check.SavedCheck;
import dev.bellows.ui.check.TypingWatch;
import dev.bellows.ui.files.EncodingDescriber;
import dev.bellows.ui.mods.OpenPathJob;
import dev.bellows.ui.mods.OutsideChanges;
import dev.bellows.ui.welcome.Welcome;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Opens what the command line asked for, now and whenever it asks again, or on the very first start the example. */
public final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
        // The manual has no page for each dialog.
        TrayDialog.setDialogHelpAvailable(false);
        EncodingDescriber.keepEncodingsOnSave();
        TypingWatch.start();
        ReopenWatch.start();
        UiThread.later(OutsideChanges::start);
        UiThread.later(TabIcons::start);
        SavedCheck.checkEveryProject();
        OpenRequests requests = OpenRequests.of(
                ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath());
        Thread.ofPlatform().daemon().name("Bellows open requests").start(() -> {
            try (WatchService watcher = requests.folder().getFileSystem().newWatchService()) {
                Files.createDirectories(requests.folder()).register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
                openFirst(requests.take());
                if (Rehearsal.isAskedFor()) {
                    Rehearsal.play();
                }
                serve(requests, watcher);
            } catch (IOException e) {
                ILog.get().error("Paths given on the command line cannot be opened", e);
            } catch (InterruptedException | ClosedWatchServiceException ended) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private static void openFirst(List<Request> requests) throws IOException {
        List<Path> paths =
                requests.stream().flatMap(request -> request.path().stream()).toList();
        paths.forEach(path -> new OpenPathJob(path).schedule());
        Path started = Platform.getStateLocation(Platform.getBundle("dev.bellows.ui"))
                .toPath()
                .resolve("started-before");
        if (Files.exists(started)) {
            return;
        }
        Files.createFile(started);
        // The platform's first window is too small for a diagram. Later ones have the size that the user left.
        UiThread.later(() ->
                PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell().setMaximized(true));
        if (paths.isEmpty()) {
            Welcome.greetNewUser();
        }
    }

    private static void serve(OpenRequests requests, WatchService watcher) throws IOException, InterruptedException {
        WatchKey key;
        do {
            key = watcher.take();
            key.pollEvents();
            for (Request request : requests.take()) {
                UiThread.later(Startup::comeToFront);
                request.path().ifPresent(path -> new OpenPathJob(path).schedule());
            }
        } while (key.reset());
    }

    private static void comeToFront() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        if (window != null) {
            Shell shell = window.getShell();
            shell.setMinimized(false);
            shell.forceActive();
        }
    }
}
