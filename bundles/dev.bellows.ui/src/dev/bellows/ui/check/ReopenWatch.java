package dev.bellows.ui.check;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Checks a closed project when it is opened again. The platform remembers it as built, but its markers are gone. */
public final class ReopenWatch {
    private ReopenWatch() {}

    public static void start() {
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(event -> follow(event.getDelta()), IResourceChangeEvent.POST_CHANGE);
    }

    private static void follow(IResourceDelta workspace) {
        for (IResourceDelta change : workspace.getAffectedChildren(IResourceDelta.CHANGED)) {
            if ((change.getFlags() & IResourceDelta.OPEN) != 0) {
                ICoreRunnable check =
                        _ -> SavedCheck.of(change.getResource().getProject()).ifPresent(SavedCheck::checkAll);
                Job.createSystem("Reopening a mod", check).schedule();
            }
        }
    }
}
