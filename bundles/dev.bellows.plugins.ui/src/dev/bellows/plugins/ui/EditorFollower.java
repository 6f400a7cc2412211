package dev.bellows.plugins.ui;

import dev.bellows.ui.mods.ModFile;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.texteditor.ITextEditor;

/** Tells, on the UI thread, when another editor comes to the front and when the text of the front one changes. */
@NonNullByDefault({})
final class EditorFollower implements IPartListener2, IDocumentListener {
    private final IWorkbenchPage page;
    private final Runnable switched;
    private final Runnable edited;
    private IEditorPart editor;
    private IDocument document;

    EditorFollower(IWorkbenchPage page, Runnable switched, Runnable edited) {
        this.page = page;
        this.switched = switched;
        this.edited = edited;
    }

    void start() {
        page.addPartListener(this);
        follow(page.getActiveEditor());
    }

    void stop() {
        page.removePartListener(this);
        watch(null);
    }

    Optional<IEditorPart> editor() {
        return Optional.ofNullable(editor);
    }

    Optional<IDocument> document() {
        return Optional.ofNullable(document);
    }

    Optional<ModFile> file() {
        return document()
                .flatMap(ModFile::of)
                .or(() -> editor().map(part -> Adapters.adapt(part.getEditorInput(), IFile.class))
                        .map(ModFile::of));
    }

    private void follow(IEditorPart next) {
        editor = next;
        ITextEditor text = Adapters.adapt(next, ITextEditor.class);
        watch(
                text == null || text.getDocumentProvider() == null
                        ? null
                        : text.getDocumentProvider().getDocument(text.getEditorInput()));
        switched.run();
    }

    private void watch(IDocument next) {
        document().ifPresent(old -> old.removeDocumentListener(this));
        document = next;
        document().ifPresent(current -> current.addDocumentListener(this));
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        partActivated(part);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        if (part.getPart(false) instanceof IEditorPart front && front != editor) {
            follow(front);
        }
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        if (editor != null && part.getPart(false) == editor) {
            follow(editor);
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (editor != null && part.getPart(false) == editor) {
            follow(null);
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        edited.run();
    }
}
