package dev.bellows.ui.mods;

import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.ui.library.GameFolders;
import dev.bellows.ui.shell.UiThread;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;

/** What is known about the mods of one workspace project, for as long as that is open. Safe for any thread. */
public final class OpenMod {
    private static final QualifiedName KEY = new QualifiedName("dev.bellows.ui", "mod");

    private final IProject resource;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile @Nullable ProjectCheck check;

    private OpenMod(IProject resource) {
        this.resource = resource;
    }

    /** Empty when the project is closed or gone. */
    public static synchronized Optional<OpenMod> of(IProject project) {
        try {
            if (project.getSessionProperty(KEY) instanceof OpenMod known) {
                return Optional.of(known);
            }
            OpenMod mod = new OpenMod(project);
            project.setSessionProperty(KEY, mod);
            return Optional.of(mod);
        } catch (CoreException closed) {
            return Optional.empty();
        }
    }

    public IProject resource() {
        return resource;
    }

    /** The project with its checkers. The first call reads project files, so it is not for the UI thread. */
    public synchronized ProjectCheck check() throws ProjectException {
        ProjectCheck known = check;
        if (known == null) {
            known = new ProjectCheck(GameFolders.open(resource));
            check = known;
        }
        return known;
    }

    /** The project if it has been read, which is cheap to ask. */
    public Optional<Project> projectIfRead() {
        ProjectCheck known = check;
        return known == null ? Optional.empty() : Optional.of(known.project());
    }

    /** Drops all that was read, the game included. */
    public void forget() {
        check = null;
    }

    /** Runs an action on the UI thread whenever saved files have been read anew, for as long as the widget lives. */
    public void onChange(Widget widget, Runnable action) {
        Runnable listener = () -> UiThread.later(widget, action);
        listeners.add(listener);
        widget.addDisposeListener(_ -> listeners.remove(listener));
    }

    /** Tells the listeners that the project was read anew. */
    public void changed() {
        listeners.forEach(Runnable::run);
    }
}
