package dev.bellows.wdl.ui;

import dev.bellows.wdl.store.Store;
import dev.bellows.wdl.store.StoreNode;
import java.util.Locale;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;

/** Browses the store of the WDL file in the active editor, as it is typed, or that of a folder. */
@NonNullByDefault({})
public final class StoreView extends ViewPart implements IPartListener2, IDocumentListener {
    static final String ID = "dev.bellows.wdl.ui.store";

    private static final int PAUSE_MILLISECONDS = 250;
    private static final String NOTHING = "Open a .wdl file, or choose Browse as WDL Store on a folder.";

    private StoreBrowser browser;
    private IEditorPart editor;
    private IDocument document;
    private IContainer folder;

    static boolean isGame(IEditorInput input) {
        return input.getName().toLowerCase(Locale.ROOT).endsWith(".wdl");
    }

    @Override
    public void createPartControl(Composite parent) {
        browser = new StoreBrowser(parent, this::reveal);
        browser.clear(NOTHING);
        getSite().getPage().addPartListener(this);
        follow(getSite().getPage().getActiveEditor());
    }

    void show(IContainer chosen) {
        letGo();
        folder = chosen;
        browser.load(chosen.getName(), () -> Store.read(ArchiveEditor.onDisk(chosen.getLocationURI())), 0);
    }

    private void follow(IEditorPart next) {
        if (next instanceof ArchiveEditor archive) {
            letGo();
            editor = next;
            archive.loadInto(browser);
        } else if (next instanceof ITextEditor text && isGame(next.getEditorInput())) {
            letGo();
            editor = next;
            document = text.getDocumentProvider().getDocument(next.getEditorInput());
            document.addDocumentListener(this);
            read(0);
        }
    }

    private void letGo() {
        if (document != null) {
            document.removeDocumentListener(this);
        }
        editor = null;
        document = null;
        folder = null;
        if (browser != null && !browser.isDisposed()) {
            browser.clear(NOTHING);
        }
    }

    private void read(int pause) {
        String text = document.get();
        browser.load(editor.getEditorInput().getName(), () -> Store.ofText(text), pause);
    }

    private void reveal(StoreNode node) {
        IEditorPart target = editor;
        try {
            if (folder != null && folder.findMember(node.key().part().name()) instanceof IFile file) {
                target = IDE.openEditor(getSite().getPage(), file);
            }
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
        }
        if (target instanceof ITextEditor text) {
            getSite().getPage().activate(text);
            text.selectAndReveal(node.key().span().offset(), node.key().span().length());
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        if (part.getPart(false) instanceof IEditorPart front && front != editor) {
            follow(front);
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (editor != null && part.getPart(false) == editor) {
            letGo();
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        read(PAUSE_MILLISECONDS);
    }

    @Override
    public void setFocus() {
        browser.setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(this);
        letGo();
        super.dispose();
    }
}
