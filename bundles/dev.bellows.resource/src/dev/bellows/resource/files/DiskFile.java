package dev.bellows.resource.files;

import dev.bellows.core.io.FileBytes;
import dev.bellows.core.io.UnreadableFileException;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/** A plain file. */
record DiskFile(Path location, long size, long modified) implements FileContent {
    static DiskFile of(Path location, BasicFileAttributes attributes) {
        return new DiskFile(
                location, attributes.size(), attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS));
    }

    /** A file that cannot be looked at is still a file: reading it tells why. */
    static DiskFile at(Path location) {
        try {
            return of(location, Files.readAttributes(location, BasicFileAttributes.class));
        } catch (IOException inaccessible) {
            return new DiskFile(location, 0, 0);
        }
    }

    @Override
    public Path location() {
        return location;
    }

    @Override
    public boolean isPacked() {
        return false;
    }

    @Override
    public byte[] read(int limit) throws UnreadableFileException {
        return FileBytes.read(location, limit);
    }

    @Override
    public SeekableByteChannel open() throws IOException {
        return Files.newByteChannel(location);
    }
}
