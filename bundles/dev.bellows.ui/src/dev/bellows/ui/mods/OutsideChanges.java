package dev.bellows.ui.mods;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/**
 * Looks for changed files whenever the user comes back from another program. The platform only polls on most systems,
 * which can take a minute to reach a file.
 */
public final class OutsideChanges {
    private OutsideChanges() {}

    /** For the UI thread. */
    public static void start() {
        Job refresh = Job.createSystem("Looking for changed files", OutsideChanges::refresh);
        Display display = Display.getCurrent();
        boolean[] away = {false};
        display.addFilter(SWT.Deactivate, event -> {
            if (event.widget instanceof Shell) {
                display.timerExec(200, () -> away[0] = display.getActiveShell() == null);
            }
        });
        display.addFilter(SWT.Activate, event -> {
            if (event.widget instanceof Shell && away[0]) {
                away[0] = false;
                refresh.schedule();
            }
        });
    }

    private static void refresh(IProgressMonitor monitor) throws CoreException {
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            project.refreshLocal(IResource.DEPTH_INFINITE, monitor);
        }
    }
}
