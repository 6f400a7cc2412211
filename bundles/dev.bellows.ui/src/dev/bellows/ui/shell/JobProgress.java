package dev.bellows.ui.shell;

import dev.bellows.core.io.Progress;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Shows the progress of headless work in a job. How many stages will come is unknown, so each takes half of the rest. */
public final class JobProgress implements Progress {
    private final SubMonitor whole;
    private SubMonitor current = SubMonitor.convert(null);

    public JobProgress(IProgressMonitor monitor) {
        whole = SubMonitor.convert(monitor);
    }

    @Override
    public synchronized void begin(String stage, int steps) {
        whole.subTask(stage);
        current = whole.setWorkRemaining(2).newChild(1).setWorkRemaining(steps);
    }

    @Override
    public synchronized void step() {
        current.worked(1);
    }

    @Override
    public boolean isCancelled() {
        return whole.isCanceled();
    }
}
