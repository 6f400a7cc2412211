package dev.bellows.ui.check;

import dev.bellows.ui.files.BufferListener;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;

/** Starts a {@link TypedCheck} whenever the text of a workspace file changes or is thrown away, in whichever editor. */
@NonNullByDefault({})
public final class TypingWatch implements BufferListener {
    private TypingWatch() {}

    public static void start() {
        TypingWatch watch = new TypingWatch();
        FileBuffers.getTextFileBufferManager().addFileBufferListener(watch);
        for (IFileBuffer buffer : FileBuffers.getTextFileBufferManager().getFileBuffers()) {
            watch.bufferCreated(buffer);
        }
    }

    static Optional<IFile> fileOf(IFileBuffer buffer) {
        IPath path = buffer.getLocation();
        return path != null && ResourcesPlugin.getWorkspace().getRoot().findMember(path) instanceof IFile file
                ? Optional.of(file)
                : Optional.empty();
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text) {
            text.getDocument().addDocumentListener(new IDocumentListener() {
                @Override
                public void documentAboutToBeChanged(DocumentEvent event) {}

                @Override
                public void documentChanged(DocumentEvent event) {
                    fileOf(buffer).ifPresent(TypedCheck::soon);
                }
            });
        }
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        if (buffer.isDirty()) {
            fileOf(buffer).ifPresent(TypedCheck::soon);
        }
    }
}
