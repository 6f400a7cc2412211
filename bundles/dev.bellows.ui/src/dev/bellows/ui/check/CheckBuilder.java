package dev.bellows.ui.check;

import dev.bellows.ui.mods.ModProjects;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Tells the check of a project which files have changed. The check runs apart, so that it never blocks a save. */
@NonNullByDefault({})
public final class CheckBuilder extends IncrementalProjectBuilder {
    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        Set<Path> changed = new HashSet<>();
        if (delta != null) {
            delta.accept(change -> {
                boolean differs =
                        change.getKind() != IResourceDelta.CHANGED || (change.getFlags() & IResourceDelta.CONTENT) != 0;
                if (differs && change.getResource().getType() == IResource.FILE) {
                    changed.add(ModProjects.pathOf(change.getResource()));
                }
                return true;
            });
        }
        SavedCheck.of(getProject()).ifPresent(check -> {
            if (delta == null) {
                check.checkAll();
            } else {
                check.checkAfter(changed);
            }
        });
        return new IProject[0];
    }
}
