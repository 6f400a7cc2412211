package dev.bellows.wdl.ui;

import dev.bellows.wdl.store.Store;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** Browses the store of a {@code .wdz}, which it never changes or unpacks. */
@NonNullByDefault({})
public final class ArchiveEditor extends EditorPart {
    private StoreBrowser browser;

    /** The file or folder behind a location of the workspace. */
    static Path onDisk(URI location) throws CoreException, IOException {
        File file = EFS.getStore(location).toLocalFile(EFS.NONE, null);
        if (file == null) {
            throw new IOException("it is not on a disk");
        }
        return file.toPath();
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IURIEditorInput)) {
            throw new PartInitException(input.getName() + " is no file");
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        browser = new StoreBrowser(parent, _ -> {});
    }

    void loadInto(StoreBrowser target) {
        URI location = ((IURIEditorInput) getEditorInput()).getURI();
        target.load(getPartName(), () -> Store.read(onDisk(location)), 0);
    }

    /** Another program writes the archive, so it is read anew whenever the user comes back to it. */
    @Override
    public void setFocus() {
        loadInto(browser);
        browser.setFocus();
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
