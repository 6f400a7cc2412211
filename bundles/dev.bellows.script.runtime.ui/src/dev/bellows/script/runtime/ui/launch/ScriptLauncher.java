package dev.bellows.script.runtime.ui.launch;

import dev.bellows.resource.project.ProjectException;
import dev.bellows.script.runtime.launch.PlainReport;
import dev.bellows.script.runtime.launch.ScriptRun;
import dev.bellows.script.runtime.ui.debug.ScriptTarget;
import dev.bellows.script.runtime.ui.results.ResultsView;
import dev.bellows.script.runtime.ui.results.TestSession;
import dev.bellows.ui.shell.JobProgress;
import dev.bellows.ui.shell.UiThread;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Starts a run. It takes place within the workbench's own process, on threads of its own. */
@NonNullByDefault({})
public final class ScriptLauncher extends LaunchConfigurationDelegate {
    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        LaunchSettings settings = LaunchSettings.of(configuration);
        ScriptRun run;
        try {
            run = settings.prepare(new JobProgress(monitor));
        } catch (ProjectException | InvalidPathException e) {
            throw new CoreException(Status.warning(e.getMessage()));
        } catch (CancellationException _) {
            return;
        }
        Path launched = Path.of(settings.path());
        ScriptProcess process = new ScriptProcess(launch, launched, run::cancel);
        ScriptTarget target = mode.equals(ILaunchManager.DEBUG_MODE)
                ? new ScriptTarget(process, launched, run, process::complain)
                : null;
        if (target != null) {
            process.endWith(target::terminate);
        }
        TestSession session = settings.tests() ? new TestSession(launch, launched, run) : null;
        if (session != null) {
            UiThread.later(() -> ResultsView.show(session));
        }
        Thread.ofPlatform().name("Running " + configuration.getName()).daemon().start(() -> {
            int status = 2;
            try {
                // The view shows what each test printed, and a console that is written to would cover it.
                Consumer<String> printing = session != null && target == null ? _ -> {} : process::print;
                status = new PlainReport(printing, process::complain, session).perform(run, settings.goal());
            } finally {
                if (session != null) {
                    session.end();
                }
                process.ended(status);
                if (target != null) {
                    target.ended();
                }
            }
        });
    }
}
