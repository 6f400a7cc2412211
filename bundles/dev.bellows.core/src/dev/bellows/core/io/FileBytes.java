package dev.bellows.core.io;

import dev.bellows.core.io.UnreadableFileException.Reason;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;

/** Reads whole files within a limit, and knows the placeholder that Git LFS leaves for a file. */
public final class FileBytes {
    private static final byte[] LFS_POINTER = "version https://git-lfs.".getBytes(StandardCharsets.US_ASCII);

    private FileBytes() {}

    /** The content of a regular file of at most {@code limit} bytes. */
    public static byte[] read(Path file, int limit) throws UnreadableFileException {
        byte[] bytes;
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new IOException(attributes.isDirectory() ? "it is a folder" : "it is not a regular file");
            }
            requireWithin(attributes.size(), limit);
            bytes = Files.readAllBytes(file);
        } catch (UnreadableFileException refusal) {
            throw refusal;
        } catch (IOException failure) {
            throw new UnreadableFileException(
                    Reason.INACCESSIBLE, "cannot read the file: " + FileFailure.describe(failure));
        }
        refuseLfsPointer(bytes);
        return bytes;
    }

    /** Refuses a size above the limit. */
    public static void requireWithin(long size, int limit) throws UnreadableFileException {
        if (size > limit) {
            throw new UnreadableFileException(
                    Reason.TOO_LARGE,
                    "the file has " + Math.ceilDiv(size, 1 << 20) + " MiB, and the limit is " + (limit >> 20) + " MiB");
        }
    }

    /** Refuses content, or its first 24 bytes or more, that is a Git LFS pointer. */
    public static void refuseLfsPointer(byte[] start) throws UnreadableFileException {
        if (startsWith(start, LFS_POINTER)) {
            throw new UnreadableFileException(
                    Reason.LFS_POINTER, "this is a Git LFS pointer, not the file itself; run 'git lfs pull'");
        }
    }

    public static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }
}
