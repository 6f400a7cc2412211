package dev.bellows.cli.workbench;

import dev.bellows.cli.terminal.CannotRunException;
import dev.bellows.cli.terminal.ExitStatus;
import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.io.FileFailure;
import dev.bellows.core.io.OpenRequests;
import dev.bellows.core.io.OpenRequests.Request;
import dev.bellows.core.io.UserFolders;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** Opens the workbench on a path. One workbench runs for each workspace; a second start goes to the first. */
public final class WorkbenchLauncher {
    /** The statuses with which Eclipse asks to be started again. */
    private static final int RESTART = 23;

    private static final int RELAUNCH = 24;

    private final Terminal terminal;
    private final Path workspace = UserFolders.workspace();

    public WorkbenchLauncher(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Whether a window can be shown at all. */
    public static boolean hasDisplay() {
        return !System.getProperty("os.name").startsWith("Linux") || isSet("DISPLAY") || isSet("WAYLAND_DISPLAY");
    }

    private static boolean isSet(String variable) {
        String value = System.getenv(variable);
        return value != null && !value.isEmpty();
    }

    /** Returns when the workbench has been closed, or at once when it was running already. */
    public int open(Optional<Path> path) throws IOException, InterruptedException {
        Installation installation = Installation.ofThisProgram();
        UnusableFolders.refuseAsWorkspace(workspace);
        Path request = post(new Request(path));
        try (FileChannel channel = FileChannel.open(
                        workspace.resolve(".metadata/launcher.lock"),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE);
                FileLock lock = channel.tryLock()) {
            if (lock == null) {
                terminal.err().println("Handed over to the workbench that is already running.");
                return ExitStatus.FINE;
            }
            try {
                return runUntilClosed(installation);
            } finally {
                Files.deleteIfExists(request);
            }
        }
    }

    private Path post(Request request) {
        try {
            return OpenRequests.of(workspace).post(request);
        } catch (IOException e) {
            throw new CannotRunException("cannot keep the workbench's settings in " + workspace + ": "
                    + FileFailure.describe(e) + "; BELLOWS_HOME names another folder");
        }
    }

    private int runUntilClosed(Installation installation) throws IOException, InterruptedException {
        // Java and GTK write notices that mean nothing to a user.
        Path output = workspace.resolve(".metadata/output.log");
        ProcessBuilder builder = new ProcessBuilder(installation.workbenchCommand(workspace))
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        int status;
        do {
            Process workbench = builder.start();
            Thread ending = new Thread(workbench::destroy);
            Runtime.getRuntime().addShutdownHook(ending);
            status = workbench.waitFor();
            try {
                Runtime.getRuntime().removeShutdownHook(ending);
            } catch (IllegalStateException endedFromOutside) {
                return ExitStatus.FINE;
            }
        } while (status == RESTART || status == RELAUNCH);
        if (status != 0) {
            throw new CannotRunException(explain(status, output));
        }
        return ExitStatus.FINE;
    }

    private String explain(int status, Path output) throws IOException {
        Path log = workspace.resolve(".metadata/.log");
        String said = new String(Files.readAllBytes(output));
        if (said.contains("gtk_init_check") || said.contains("annot open display")) {
            return "the display cannot be opened; 'bellows --help' lists the commands that need none";
        }
        if (said.contains("Could not load SWT library")) {
            return "the workbench needs GTK 3; on Debian and Ubuntu, install libgtk-3-0";
        }
        return "the workbench ended with status " + status + "; see " + output + " and " + log;
    }
}
