package dev.bellows.ui.library;

import dev.bellows.ui.mods.OpenMod;
import dev.bellows.ui.shell.UiThread;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;

/** Adds the libraries of each project to the Project Explorer. Folders are listed in the background. */
@NonNullByDefault({})
public final class LibraryContent implements ITreeContentProvider {
    /** Stands in a folder until it has been listed. */
    record Pending(LibraryItem folder) {}

    private final Map<OpenMod, List<LibraryItem>> libraries = new WeakHashMap<>();
    private final Map<LibraryItem, Object[]> listed = new HashMap<>();
    private TreeViewer tree;

    @Override
    public void inputChanged(Viewer viewer, Object oldInput, Object newInput) {
        tree = (TreeViewer) viewer;
    }

    @Override
    public Object[] getElements(Object input) {
        return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object parent) {
        if (parent instanceof IProject project) {
            return OpenMod.of(project).map(this::librariesOf).orElse(List.of()).toArray();
        }
        return parent instanceof LibraryItem folder && !folder.isFile()
                ? listed.computeIfAbsent(folder, this::startListing)
                : new Object[0];
    }

    private List<LibraryItem> librariesOf(OpenMod mod) {
        List<LibraryItem> now = LibraryItem.librariesOf(mod);
        if (libraries.put(mod, now) == null) {
            mod.onChange(tree.getTree(), () -> {
                if (!LibraryItem.librariesOf(mod).equals(libraries.get(mod))) {
                    listed.keySet().removeIf(item -> item.mod() == mod);
                    tree.refresh(mod.resource());
                }
            });
        }
        return now;
    }

    private Object[] startListing(LibraryItem folder) {
        Job.create("Listing " + folder.name(), _ -> {
                    Object[] children = folder.children().toArray();
                    UiThread.later(tree.getTree(), () -> {
                        listed.put(folder, children);
                        tree.refresh(folder);
                    });
                })
                .schedule();
        return new Object[] {new Pending(folder)};
    }

    @Override
    public Object getParent(Object element) {
        return switch (element) {
            case LibraryItem item -> item.parent();
            case Pending pending -> pending.folder();
            default -> null;
        };
    }

    @Override
    public boolean hasChildren(Object element) {
        return element instanceof LibraryItem item
                ? !item.isFile()
                : element instanceof IProject project && project.isOpen();
    }
}
