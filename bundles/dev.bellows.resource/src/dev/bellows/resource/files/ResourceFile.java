package dev.bellows.resource.files;

import dev.bellows.core.io.Limits;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A file of a mod or a game, on disk or in an archive. Its {@link #location} is its identity across listings.
 *
 * @param path below the root of its tree, with {@code /} between the segments
 */
public record ResourceFile(String path, FileContent content) {
    /** A file on disk that belongs to no tree. It need not exist. */
    public static ResourceFile onDisk(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return new ResourceFile(String.valueOf(whole.getFileName()), DiskFile.at(whole));
    }

    /** The path that diagnostics name; see {@link FileContent#location}. */
    public Path location() {
        return content.location();
    }

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The ending of the name in lower case, without the dot; empty when there is none. */
    public String extension() {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') ? path.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    public boolean isPacked() {
        return content.isPacked();
    }

    public long size() {
        return content.size();
    }

    public long modified() {
        return content.modified();
    }

    public byte[] bytes() throws UnreadableFileException {
        return content.read(Limits.BINARY_BYTES);
    }

    /** Reads and decodes the file anew. */
    public SourceText text() throws UnreadableFileException {
        return SourceText.decode(content.read(Limits.TEXT_BYTES));
    }

    /** A read-only channel for streaming and ranged reads. The caller closes it. */
    public SeekableByteChannel open() throws IOException {
        return content.open();
    }

    @Override
    public String toString() {
        return location().toString();
    }
}
