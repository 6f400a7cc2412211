package dev.bellows.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import dev.bellows.ui.check.Markers;
import dev.bellows.ui.check.SavedCheck;
import dev.bellows.ui.mods.ModProjects;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The running workbench, for a field marked {@code @RegisterExtension}. Each test gets a scratch folder and an empty
 * workspace, and fails if an error is logged.
 */
public final class Workbench implements BeforeEachCallback, AfterEachCallback {
    private static final long PATIENCE_SECONDS = Long.getLong("bellows.patience", 60);

    private final List<String> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, _) -> {
        if (status.matches(IStatus.ERROR)) {
            StringWriter trace = new StringWriter();
            Optional.ofNullable(status.getException())
                    .ifPresent(cause -> cause.printStackTrace(new PrintWriter(trace)));
            errors.add(status.getMessage() + "\n" + trace);
        }
    };
    private final DialogWatch dialogs = new DialogWatch(errors::add);
    private Path scratch;

    @Override
    public void beforeEach(ExtensionContext context) throws Exception {
        scratch = Files.createTempDirectory("bellows é ").toRealPath();
        Platform.addLogListener(log);
        dialogs.start();
        page().getWorkbenchWindow().getShell().setMaximized(true);
        page().getWorkbenchWindow().getShell().forceActive();
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        try {
            page().closeAllEditors(false);
            settle();
            for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                project.delete(false, true, null);
            }
            settle();
            try (Stream<Path> paths = Files.walk(scratch)) {
                paths.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        } finally {
            dialogs.stop();
            Platform.removeLogListener(log);
        }
        assertEquals(List.of(), errors, "the error log");
    }

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** A folder of this test's own, with a space and an accent in its path. */
    public Path scratch() {
        return scratch;
    }

    /** Copies the example mod into the scratch folder. */
    public Path copyOfExample() throws IOException {
        Path example = Path.of(System.getProperty("bellows.root"), "examples/outpost");
        Path copy = scratch.resolve("outpost");
        try (Stream<Path> paths = Files.walk(example)) {
            for (Path path : paths.toList()) {
                Files.copy(path, copy.resolve(example.relativize(path).toString()));
            }
        }
        return copy;
    }

    /** Opens a copy of the example mod, and waits for its first check. */
    public IProject openExample() throws Exception {
        return openFolder(copyOfExample());
    }

    /** Opens a folder through File &gt; Open Mod Folder, and waits for its first check. */
    public IProject openFolder(Path folder) throws Exception {
        var command =
                PlatformUI.getWorkbench().getService(ICommandService.class).getCommand("dev.bellows.ui.openModFolder");
        PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand(
                        ParameterizedCommand.generateCommand(command, Map.of("folder", folder.toString())), null);
        waitFor(
                "the project",
                () -> ModProjects.holding(folder)
                        .filter(project -> project.getLocation().toPath().equals(folder))
                        .isPresent());
        IProject project = ModProjects.holding(folder).orElseThrow();
        waitFor("the first check", () -> {
            Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
            return SavedCheck.of(project)
                    .filter(check -> check.getResult() != null)
                    .isPresent();
        });
        settle();
        return project;
    }

    /** Opens a file in its usual editor. */
    public IEditorPart open(IProject project, String path) throws CoreException {
        return IDE.openEditor(page(), project.getFile(path));
    }

    /** Runs a command, as its menu item would. */
    public static void execute(String command) throws Exception {
        PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(command, null);
    }

    /** The markers of a severity, such as {@link IMarker#SEVERITY_ERROR}, on a resource and below it. */
    public static List<IMarker> markers(IResource resource, int severity) throws CoreException {
        return Arrays.stream(resource.findMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE))
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == severity)
                .toList();
    }

    /** Waits until no build or check is due. */
    public static void settle() throws Exception {
        waitFor("builds and checks to end", () -> {
            // A build would otherwise sleep for up to a second, in case more changes come.
            Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
            return Stream.of(ResourcesPlugin.FAMILY_AUTO_BUILD, SavedCheck.class)
                    .allMatch(family -> Job.getJobManager().find(family).length == 0);
        });
    }

    /** Keeps the UI running until a condition holds, and fails if it takes very long. */
    public static void waitFor(String what, Callable<Boolean> condition) throws Exception {
        Display display = Display.getCurrent();
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        Runnable wake = () -> {};
        while (true) {
            for (int events = 0; events < 200 && display.readAndDispatch(); events++) {
                Thread.onSpinWait();
            }
            if (condition.call()) {
                return;
            }
            if (System.nanoTime() > end) {
                fail("waited in vain for " + what);
            }
            display.timerExec(10, wake);
            display.sleep();
        }
    }
}
