package dev.bellows.script.ui.logs;

import dev.bellows.core.io.FileFailure;
import dev.bellows.ui.shell.Icons;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.IConsoleFactory;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.console.IConsolePageParticipant;
import org.eclipse.ui.console.IOConsole;
import org.eclipse.ui.console.IOConsoleOutputStream;
import org.eclipse.ui.console.actions.CloseConsoleAction;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.IPageBookViewPage;

/** A console that follows a game's log file, or takes a stack trace that is pasted into it. */
@NonNullByDefault({})
public final class GameLog extends IOConsole {
    private static final String TYPE = "dev.bellows.script.ui.gameLog";
    private static final int KEPT_BYTES = 2 << 20;
    private static final int PAUSE_MILLISECONDS = 500;

    /** Opens an empty console to paste into. */
    public static final class Blank implements IConsoleFactory {
        @Override
        public void openConsole() {
            new GameLog("Game Stack Trace (paste one here)").show();
        }
    }

    /** Follows a file, and asks for it unless the command's parameter names it. */
    public static final class Open extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            String file = event.getParameter("file");
            if (file == null) {
                FileDialog dialog = new FileDialog(HandlerUtil.getActiveShell(event), SWT.OPEN | SWT.SHEET);
                dialog.setText("Open Game Log");
                dialog.setFilterExtensions("*.log;*.RPT;*.rpt;*.txt", "*");
                file = dialog.open();
            }
            if (file != null) {
                GameLog console = new GameLog(file);
                console.show();
                console.follow(Path.of(file));
            }
            return null;
        }
    }

    private volatile boolean closed;

    private GameLog(String name) {
        super(name, TYPE, Icons.of(GameLog.class, "script"), StandardCharsets.UTF_8, true);
        setWaterMarks(KEPT_BYTES, 2 * KEPT_BYTES);
    }

    private void show() {
        IConsoleManager consoles = ConsolePlugin.getDefault().getConsoleManager();
        consoles.removeConsoles(Arrays.stream(consoles.getConsoles())
                .filter(other -> other instanceof GameLog && other.getName().equals(getName()))
                .toArray(IConsole[]::new));
        consoles.addConsoles(new IConsole[] {this});
        consoles.showConsoleView(this);
    }

    private void follow(Path file) {
        Thread.ofPlatform().daemon().name("Following " + file.getFileName()).start(() -> {
            try (IOConsoleOutputStream out = newOutputStream()) {
                copy(file, out);
            } catch (IOException | InterruptedException ended) {
                closed = true;
            }
        });
    }

    /** The file is not kept open, so that the game can replace it. */
    private void copy(Path file, IOConsoleOutputStream out) throws IOException, InterruptedException {
        long copied = 0;
        while (!closed) {
            byte[] fresh;
            try (SeekableByteChannel log = Files.newByteChannel(file)) {
                copied = Math.max(log.size() < copied ? 0 : copied, log.size() - KEPT_BYTES);
                fresh = Channels.newInputStream(log.position(copied)).readNBytes(KEPT_BYTES);
            } catch (IOException failure) {
                out.write("Cannot read " + file + ": " + FileFailure.describe(failure) + "\n");
                return;
            }
            out.write(fresh);
            copied += fresh.length;
            Thread.sleep(PAUSE_MILLISECONDS);
        }
    }

    @Override
    protected void dispose() {
        closed = true;
        super.dispose();
    }

    /** Gives the console a button that closes it. */
    public static final class Closer implements IConsolePageParticipant {
        @Override
        public void init(IPageBookViewPage page, IConsole console) {
            page.getSite()
                    .getActionBars()
                    .getToolBarManager()
                    .appendToGroup(IConsoleConstants.LAUNCH_GROUP, new CloseConsoleAction(console));
        }

        @Override
        public <T> T getAdapter(Class<T> type) {
            return null;
        }

        @Override
        public void dispose() {}

        @Override
        public void activated() {}

        @Override
        public void deactivated() {}
    }
}
