package dev.bellows.core.text;

import dev.bellows.core.io.FileBytes;
import dev.bellows.core.io.Limits;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.io.UnreadableFileException.Reason;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Finds the encoding of some bytes. Whatever it chooses, encoding the text again gives the same bytes. */
final class TextDecoder {
    private record Mark(Charset charset, byte[] bytes) {
        static Mark of(Charset charset) {
            return new Mark(charset, "\uFEFF".getBytes(charset));
        }
    }

    /** The mark of UTF-32LE starts with that of UTF-16LE, so it comes first. */
    private static final List<Mark> MARKS = List.of(
            Mark.of(StandardCharsets.UTF_8),
            Mark.of(StandardCharsets.UTF_32LE),
            Mark.of(StandardCharsets.UTF_32BE),
            Mark.of(StandardCharsets.UTF_16LE),
            Mark.of(StandardCharsets.UTF_16BE));

    private static final byte[] BINARY_RESOURCE = {'E', 'B', 'I', 'N'};

    /** How many bytes at the start decide between text and binary data. */
    private static final int PROBE = 1024;

    private TextDecoder() {}

    static SourceText decode(byte[] bytes) throws UnreadableFileException {
        FileBytes.requireWithin(bytes.length, Limits.TEXT_BYTES);
        FileBytes.refuseLfsPointer(bytes);
        for (Mark mark : MARKS) {
            if (FileBytes.startsWith(bytes, mark.bytes())) {
                return decodeMarked(bytes, mark);
            }
        }
        if (isBinaryResource(bytes)) {
            throw new UnreadableFileException(
                    Reason.BINARY_RESOURCE,
                    "this is a binary Enfusion resource (EBIN), which Bellows cannot read; only the text form is read");
        }
        if (zeros(bytes, 0) + zeros(bytes, 1) > 0) {
            return decodeUnmarkedUtf16(bytes);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0 || strictly(bytes, StandardCharsets.UTF_8) != null) {
            return SourceText.of(text);
        }
        Charset page = CodePages.likeliest(bytes);
        return new SourceText(new String(bytes, page), new TextEncoding(page, false));
    }

    /** A text may start with a word such as EBINOCULARS; the binary form goes on with numbers. */
    private static boolean isBinaryResource(byte[] bytes) {
        if (!FileBytes.startsWith(bytes, BINARY_RESOURCE)) {
            return false;
        }
        for (int i = BINARY_RESOURCE.length; i < Math.min(bytes.length, PROBE); i++) {
            if (bytes[i] >= 0 && bytes[i] < '\t') {
                return true;
            }
        }
        return false;
    }

    private static SourceText decodeMarked(byte[] bytes, Mark mark) throws UnreadableFileException {
        ByteBuffer content = ByteBuffer.wrap(bytes);
        try {
            // The UTF-32 decoders swallow the first mark; the others keep it.
            String text = mark.charset().newDecoder().decode(content).toString();
            int start = mark.bytes().length == 4 ? 0 : 1;
            return new SourceText(text.substring(start), new TextEncoding(mark.charset(), true));
        } catch (CharacterCodingException e) {
            SourceText before = SourceText.of(new String(bytes, 0, content.position(), mark.charset()));
            throw new UnreadableFileException(
                    Reason.DAMAGED,
                    "the file is marked as %s, but line %d holds bytes that are not; save it again as UTF-8"
                            .formatted(mark.charset().name(), before.lineCount()));
        }
    }

    /** Without a mark, UTF-16 shows in the zero half of its ASCII characters. */
    private static SourceText decodeUnmarkedUtf16(byte[] bytes) throws UnreadableFileException {
        int even = zeros(bytes, 0);
        int odd = zeros(bytes, 1);
        int units = Math.min(bytes.length, PROBE) / 2;
        if (Math.max(even, odd) * 3 >= units && Math.min(even, odd) * 10 <= units) {
            Charset charset = odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
            String text = strictly(bytes, charset);
            if (text != null && text.indexOf(0) < 0) {
                return new SourceText(text, new TextEncoding(charset, false));
            }
        }
        throw new UnreadableFileException(Reason.NOT_TEXT, "the file holds binary data where text was expected");
    }

    private static int zeros(byte[] bytes, int first) {
        int count = 0;
        for (int i = first; i < Math.min(bytes.length, PROBE); i += 2) {
            if (bytes[i] == 0) {
                count++;
            }
        }
        return count;
    }

    static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }
}
