package dev.bellows.resource.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A path that the user gave is not what it has to be. The message names it and says what to do. */
public final class ProjectException extends IOException {
    ProjectException(String message) {
        super(message);
    }

    /** The absolute form of a path that was given after {@code origin}, such as an option. */
    static Path requireExisting(Path path, String origin) throws ProjectException {
        if (!Files.exists(path)) {
            throw new ProjectException(origin + path + ": no such file or folder");
        }
        return path.toAbsolutePath().normalize();
    }
}
