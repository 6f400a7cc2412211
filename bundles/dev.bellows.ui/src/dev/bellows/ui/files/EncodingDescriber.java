package dev.bellows.ui.files;

import dev.bellows.core.io.Limits;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.core.text.TextEncoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes the platform's text editors read and save a file in the encoding that every other reader finds for it. */
@NonNullByDefault({})
public final class EncodingDescriber implements ITextContentDescriber {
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
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
