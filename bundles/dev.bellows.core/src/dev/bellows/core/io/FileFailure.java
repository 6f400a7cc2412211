package dev.bellows.core.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Optional;

/** Puts the platform's I/O failures, whose message is often just a path, into words. */
public final class FileFailure {
    private FileFailure() {}

    /** Why a new file could not be made at a place, as a sentence; empty if nothing is known against it. */
    public static Optional<String> foreseenFor(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        return folder == null || Files.isDirectory(folder) && Files.isWritable(folder)
                ? Optional.empty()
                : Optional.of("You cannot make files in " + folder + ".");
    }

    /** The cause of a failure, without the path. */
    public static String describe(IOException failure) {
        String cause = switch (failure) {
            case NoSuchFileException _ -> "no such file or folder";
            case AccessDeniedException denied when denied.getReason() == null -> "permission denied";
            case NotDirectoryException _ -> "not a folder";
            case FileSystemException other -> other.getReason();
            default -> failure.getMessage();
        };
        return cause == null ? "input or output failed" : cause;
    }
}
