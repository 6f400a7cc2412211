package dev.bellows.resource.archive;

import dev.bellows.core.io.FileBytes;
import dev.bellows.core.io.FileFailure;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.io.UnreadableFileException.Reason;
import dev.bellows.resource.files.ResourceFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The file that holds an archive: ranged reads within its bounds, and the words for what is wrong with it. */
record ArchiveFile(ResourceFile file) {
    /** What some file system cannot have in a name, or at its end. */
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}<>:\"|?*\\\\]| (?=/|$)");

    long size() {
        return file.size();
    }

    /** Up to {@code length} bytes from the start, after making sure that this is no placeholder. */
    byte[] start(int length) throws UnreadableFileException {
        byte[] start = read(0, (int) Math.min(size(), length));
        FileBytes.refuseLfsPointer(start);
        return start;
    }

    byte[] read(long position, int length) throws UnreadableFileException {
        requireLength(position + length);
        ByteBuffer buffer = ByteBuffer.allocate(length);
        try (SeekableByteChannel channel = file.open()) {
            channel.position(position);
            while (buffer.hasRemaining()) {
                if (channel.read(buffer) < 0) {
                    throw new IOException("it changed while it was being read");
                }
            }
        } catch (IOException failure) {
            throw new UnreadableFileException(
                    Reason.INACCESSIBLE, "cannot read the archive: " + FileFailure.describe(failure));
        }
        return buffer.array();
    }

    void requireLength(long needed) throws UnreadableFileException {
        if (needed > size()) {
            throw truncated("it has " + size() + " bytes and needs " + needed);
        }
    }

    /** A path that names an entry in messages. It is never opened. */
    Path locationOf(String entryPath) {
        String relative = UNSAFE.matcher(entryPath).replaceAll("_");
        try {
            return file.location().resolve(relative);
        } catch (InvalidPathException outsideTheLocale) {
            return file.location().resolve(relative.replaceAll("\\P{ASCII}", "_"));
        }
    }

    static UnreadableFileException truncated(String detail) {
        return new UnreadableFileException(
                Reason.DAMAGED, "the archive is truncated: " + detail + "; download or pack it again");
    }

    static UnreadableFileException damaged(String detail) {
        return new UnreadableFileException(
                Reason.DAMAGED, "the archive is damaged: " + detail + "; download or pack it again");
    }
}
