package dev.bellows.ui.check;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.ui.library.GameFolders;
import dev.bellows.ui.mods.ModProjects;
import dev.bellows.ui.mods.OpenMod;
import dev.bellows.ui.shell.JobProgress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;

/** The job that checks the saved files of one project, as {@code bellows check} would, and marks what it finds. */
public final class SavedCheck extends Job {
    private static final QualifiedName KEY = new QualifiedName("dev.bellows.ui", "check");

    private final OpenMod mod;
    private final Set<Path> changed = new HashSet<>();
    /** The check that has run to its end once, and so can take changes. */
    private @Nullable ProjectCheck complete;

    private volatile Map<IResource, List<Diagnostic>> found = Map.of();

    private SavedCheck(OpenMod mod) {
        super("Checking " + mod.resource().getName());
        this.mod = mod;
        setPriority(BUILD);
    }

    /** Empty when the project is closed or gone. */
    public static synchronized Optional<SavedCheck> of(IProject project) {
        try {
            if (project.getSessionProperty(KEY) instanceof SavedCheck known) {
                return Optional.of(known);
            }
            Optional<SavedCheck> check = OpenMod.of(project).map(SavedCheck::new);
            project.setSessionProperty(KEY, check.orElse(null));
            return check;
        } catch (CoreException closed) {
            return Optional.empty();
        }
    }

    /** Reads every open project anew, with its game, and checks it. */
    public static void checkEveryProject() {
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            of(project).ifPresent(SavedCheck::checkAll);
        }
    }

    /** Reads the project anew, with its game, and checks it. */
    public void checkAll() {
        cancel();
        mod.forget();
        schedule();
    }

    void checkAfter(Set<Path> files) {
        synchronized (changed) {
            changed.addAll(files);
        }
        if (!files.isEmpty()) {
            schedule();
        }
    }

    /** What the latest check found in a file as it is saved. */
    List<Diagnostic> foundIn(IResource file) {
        return found.getOrDefault(file, List.of());
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return family == SavedCheck.class;
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        try {
            List<Diagnostic> diagnostics = diagnose(new JobProgress(monitor));
            if (PlatformUI.getWorkbench().isClosing()) {
                // The workspace may have been saved already, and would complain of any later change.
                return Status.CANCEL_STATUS;
            }
            mod.changed();
            ResourcesPlugin.getWorkspace().run(_ -> mark(diagnostics), null, IWorkspace.AVOID_UPDATE, null);
            return Status.OK_STATUS;
        } catch (CancellationException cancelled) {
            return Status.CANCEL_STATUS;
        } catch (CoreException e) {
            return mod.resource().isOpen() ? e.getStatus() : Status.CANCEL_STATUS;
        }
    }

    private List<Diagnostic> diagnose(JobProgress progress) {
        Set<Path> files;
        synchronized (changed) {
            files = Set.copyOf(changed);
            changed.clear();
        }
        try {
            ProjectCheck check = mod.check();
            boolean fresh = check != complete && files.isEmpty();
            List<Diagnostic> diagnostics =
                    (fresh ? check.check(progress) : check.recheck(files, progress)).diagnostics();
            complete = check;
            return diagnostics;
        } catch (ProjectException e) {
            mod.forget();
            Path folder = ModProjects.pathOf(mod.resource());
            return List.of(Diagnostic.about(folder, Severity.ERROR, "unreadable-project", GameFolders.explain(e)));
        }
    }

    private void mark(List<Diagnostic> diagnostics) throws CoreException {
        IProject project = mod.resource();
        Map<IResource, List<Diagnostic>> next = new HashMap<>();
        for (Diagnostic diagnostic : diagnostics) {
            IResource place = ModProjects.find(project, diagnostic.file()).orElse(project);
            next.computeIfAbsent(place, _ -> new ArrayList<>()).add(diagnostic);
        }
        found = next;
        Set<IResource> concerned = new HashSet<>(next.keySet());
        for (IMarker marker : project.findMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE)) {
            concerned.add(marker.getResource());
        }
        for (IResource resource : concerned) {
            if (!TypedCheck.isUnsaved(resource)) {
                Markers.update(resource, foundIn(resource));
            }
        }
        TypedCheck.checkUnsaved();
    }
}
