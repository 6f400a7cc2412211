package dev.bellows.ui.files;

import dev.bellows.core.io.Limits;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.core.text.TextEncoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes the platform's text editors read and save a file in the encoding that every other reader finds for it. */
@NonNullByDefault({})
public final class EncodingDescriber implements ITextContentDescriber {
    /**
     * The encoding of the buffer that this thread is saving. The platform asks for the encoding again when it saves,
     * shows only the text, and on no answer would convert a file without a byte-order mark to UTF-8.
     */
    private static final ThreadLocal<String> SAVING = new ThreadLocal<>();

    /** Has to be called before the first file is saved. */
    public static void keepEncodingsOnSave() {
        FileBuffers.getTextFileBufferManager().addFileBufferListener(new BufferListener() {
            @Override
            public void stateChanging(IFileBuffer buffer) {
                SAVING.set(buffer instanceof ITextFileBuffer text ? text.getEncoding() : null);
            }
        });
    }

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description != null) {
            try {
                describe(
                        SourceText.decode(contents.readNBytes(Limits.TEXT_BYTES + 1))
                                .encoding(),
                        description);
            } catch (UnreadableFileException notText) {
                // The check of the file names the cause. In this encoding, saving keeps every byte.
                description.setProperty(IContentDescription.CHARSET, "ISO-8859-1");
            }
        }
        return VALID;
    }

    private static void describe(TextEncoding encoding, IContentDescription description) {
        String charset = encoding.charset().name();
        if (!encoding.byteOrderMark()) {
            description.setProperty(IContentDescription.CHARSET, charset);
            return;
        }
        switch (charset) {
            case "UTF-8" -> description.setProperty(IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_8);
            case "UTF-16LE" ->
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_16LE);
            case "UTF-16BE" ->
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_16BE);
            default -> description.setProperty(IContentDescription.CHARSET, "X-" + charset + "-BOM");
        }
    }

    @Override
    public int describe(Reader contents, IContentDescription description) {
        if (description != null && SAVING.get() != null) {
            description.setProperty(IContentDescription.CHARSET, SAVING.get());
        }
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
