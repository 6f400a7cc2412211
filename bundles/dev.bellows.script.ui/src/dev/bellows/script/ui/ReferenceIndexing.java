package dev.bellows.script.ui;

import dev.bellows.core.io.Progress;
import dev.bellows.script.ide.model.Workspace;
import dev.bellows.ui.shell.JobProgress;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/** Indexes the references in a mod's game and dependencies in the background, so that a later search is quick. */
final class ReferenceIndexing {
    private static final QualifiedName SCHEDULED = new QualifiedName("dev.bellows.script.ui", "indexed");

    /** Lets the editor that was just opened go first. */
    private static final int DELAY_MILLISECONDS = 3000;

    private ReferenceIndexing() {}

    /** @param isCurrent whether the workspace is still that of the mod */
    static synchronized void scheduleOnce(IResource mod, Workspace workspace, BooleanSupplier isCurrent) {
        try {
            // A token, since holding the workspace would keep it alive after the mod has got another.
            Integer token = System.identityHashCode(workspace);
            if (token.equals(mod.getSessionProperty(SCHEDULED))) {
                return;
            }
            mod.setSessionProperty(SCHEDULED, token);
        } catch (CoreException closed) {
            return;
        }
        Job job = Job.create("Indexing references for " + mod.getName(), (ICoreRunnable) monitor -> {
            try {
                workspace.prepareSearch(whileWanted(new JobProgress(monitor), isCurrent));
            } catch (CancellationException cancelled) {
                throw new OperationCanceledException();
            }
        });
        job.setPriority(Job.DECORATE);
        job.schedule(DELAY_MILLISECONDS);
    }

    private static Progress whileWanted(Progress shown, BooleanSupplier isCurrent) {
        return new Progress() {
            @Override
            public void begin(String stage, int steps) {
                shown.begin(stage, steps);
            }

            @Override
            public void step() {
                shown.step();
            }

            @Override
            public boolean isCancelled() {
                return shown.isCancelled() || PlatformUI.getWorkbench().isClosing() || !isCurrent.getAsBoolean();
            }
        };
    }
}
