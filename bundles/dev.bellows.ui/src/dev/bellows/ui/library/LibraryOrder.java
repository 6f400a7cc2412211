package dev.bellows.ui.library;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;

/** Keeps libraries in load order, and folders before files, as they are listed. */
public final class LibraryOrder extends ViewerComparator {
    @Override
    public int compare(@Nullable Viewer viewer, @Nullable Object one, @Nullable Object other) {
        return 0;
    }
}
