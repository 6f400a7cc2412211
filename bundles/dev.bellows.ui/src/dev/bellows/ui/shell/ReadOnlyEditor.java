package dev.bellows.ui.shell;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;

/** A page in the editor area that has nothing to save. It moves with its file, and closes when that is deleted. */
@NonNullByDefault({})
public abstract class ReadOnlyEditor extends EditorPart {
    private final IResourceChangeListener files = event -> {
        if (getEditorInput() instanceof IFileEditorInput input) {
            IResourceDelta change = event.getDelta().findMember(input.getFile().getFullPath());
            if (change != null) {
                follow(change);
            }
        }
    };

    private boolean closed;

    /** Called on the UI thread when the file has new content or a new place. */
    protected void fileChanged() {}

    private void follow(IResourceDelta change) {
        IPath moved = change.getMovedToPath();
        boolean gone = change.getKind() == IResourceDelta.REMOVED && moved == null;
        if (!gone && moved == null && (change.getFlags() & IResourceDelta.CONTENT) == 0) {
            return;
        }
        UiThread.later(() -> {
            if (closed) {
                return;
            }
            if (gone) {
                getSite().getPage().closeEditor(this, false);
                return;
            }
            if (moved != null) {
                setInputWithNotify(new FileEditorInput(
                        ResourcesPlugin.getWorkspace().getRoot().getFile(moved)));
                setPartName(getEditorInput().getName());
            }
            fileChanged();
        });
    }

    @Override
    public void dispose() {
        closed = true;
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(files);
        super.dispose();
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        ResourcesPlugin.getWorkspace().addResourceChangeListener(files, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {}

    @Override
    public void doSaveAs() {}
}
