package dev.bellows.resource.archive;

import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.io.UnreadableFileException.Reason;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** How an entry is stored. */
enum Packing {
    STORED,
    ZLIB,
    LZSS,
    /** Encrypted, or packed in a way that is not known. */
    UNKNOWN;

    /** No byte of a zlib stream stands for more bytes than this. */
    private static final long ZLIB_RATIO = 1032;

    byte[] unpack(byte[] stored, int size) throws UnreadableFileException {
        return switch (this) {
            case STORED -> {
                if (stored.length != size) {
                    throw wrongSize();
                }
                yield stored;
            }
            case ZLIB -> inflate(stored, size);
            case LZSS -> Lzss.unpack(stored, size);
            case UNKNOWN ->
                throw new UnreadableFileException(
                        Reason.DAMAGED, "this entry is encrypted, or packed in a way that Bellows does not know");
        };
    }

    private static byte[] inflate(byte[] stored, int size) throws UnreadableFileException {
        if (size > stored.length * ZLIB_RATIO) {
            throw wrongSize();
        }
        try (Inflater inflater = new Inflater()) {
            inflater.setInput(stored);
            byte[] content = new byte[size];
            int filled = inflater.inflate(content);
            boolean surplus = inflater.inflate(new byte[1]) > 0;
            if (filled != size || surplus || !inflater.finished()) {
                throw wrongSize();
            }
            return content;
        } catch (DataFormatException garbled) {
            throw ArchiveFile.damaged("this entry does not unpack");
        }
    }

    static UnreadableFileException wrongSize() {
        return ArchiveFile.damaged("this entry does not unpack to its stated size");
    }
}
