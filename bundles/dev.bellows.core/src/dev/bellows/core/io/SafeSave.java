package dev.bellows.core.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Replaces a file in one step: after a failed write or a killed process the old content is whole. Links are followed
 * and permissions are kept.
 */
public final class SafeSave {
    /** Writes the new content. It may seek, and must not close the channel. */
    @FunctionalInterface
    public interface Content {
        void writeTo(FileChannel channel) throws IOException;
    }

    private SafeSave() {}

    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, draftBeside(file), channel -> {
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
        });
    }

    /** For content that takes long: if the process is told to end meanwhile, no draft stays behind. */
    public static void write(Path file, Content content) throws IOException {
        Path draft = draftBeside(file);
        Thread tidying = new Thread(draft.toFile()::delete);
        Runtime.getRuntime().addShutdownHook(tidying);
        try {
            write(file, draft, content);
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(tidying);
            } catch (IllegalStateException _) {
                // The process is ending, and the hook runs.
            }
        }
    }

    /**
     * Saves a change of what was read, and refuses if the file has become something else since. Processes of Bellows
     * take turns at this, so that none undoes the change of another.
     */
    public static synchronized void replace(Path file, byte[] read, byte[] changed) throws IOException {
        try (FileChannel _ = awaitTurn()) {
            if (Files.exists(file)
                    && (Files.size(file) != read.length || !Arrays.equals(Files.readAllBytes(file), read))) {
                throw new FileSystemException(
                        file.toString(), null, "another program has changed it meanwhile; try again");
            }
            write(file, changed);
        }
    }

    /** The lock is not on the file itself, which Windows could then not replace. Null if there is no place for it. */
    private static @Nullable FileChannel awaitTurn() {
        FileChannel channel = null;
        try {
            Path lock = Files.createDirectories(UserFolders.cache()).resolve("saving.lock");
            channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            channel.lock();
        } catch (IOException _) {
            // The comparison alone leaves only a moment in which a change can be lost.
        }
        return channel;
    }

    private static Path targetOf(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    private static Path draftBeside(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new AccessDeniedException(file.toString(), null, "it is not a regular file");
        }
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        return targetOf(file).resolveSibling(".bellows-" + unique + ".tmp");
    }

    private static void write(Path file, Path draft, Content content) throws IOException {
        boolean exists = Files.exists(file);
        Path target = targetOf(file);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString(), null, "the file is read-only");
        }
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                content.writeTo(channel);
                channel.force(true);
            }
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
