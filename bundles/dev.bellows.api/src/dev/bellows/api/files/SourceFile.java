package dev.bellows.api.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** A file to check or draw. It may lie in a mod's archive or be unsaved in an editor. Bellows implements this. */
public interface SourceFile {
    /** The absolute path that findings name. The content need not be on disk there, so never read it from this path. */
    Path location();

    /** The decoded content, with its line ends as they are. Fails when it is no text or larger than 64 MiB. */
    String text() throws IOException;

    /** The stored content. Fails when it is larger than 1 GiB. */
    byte[] bytes() throws IOException;

    /** The file at a path below the root of this file's mod, of its dependencies or of the game. */
    Optional<SourceFile> find(String resourcePath);
}
