package dev.bellows.resource.files;

import dev.bellows.core.io.UnreadableFileException;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;

/** The bytes of a file, wherever they lie. Any thread may read them, and nothing stays open between reads. */
public interface FileContent {
    /** An absolute path. For a packed file it is the archive's path followed by the entry's, which is not on disk. */
    Path location();

    boolean isPacked();

    /** The unpacked size in bytes, when the file was listed. */
    long size();

    /** When the file or its archive had last changed at the time it was listed, in nanoseconds since 1970. */
    long modified();

    /** All of the content, which is refused when it is longer than {@code limit}. */
    byte[] read(int limit) throws UnreadableFileException;

    /** A read-only channel for streaming and ranged reads. The caller closes it. */
    SeekableByteChannel open() throws IOException;
}
