package dev.bellows.resource.archive;

import dev.bellows.core.io.FileBytes;
import dev.bellows.core.io.Limits;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.resource.files.FileContent;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;

/** An entry of an archive. A stored one streams from the archive; a compressed one is unpacked whole when opened. */
record PackedFile(ArchiveFile archive, String path, long position, long storedSize, long size, Packing packing)
        implements FileContent {
    @Override
    public Path location() {
        return archive.locationOf(path);
    }

    @Override
    public boolean isPacked() {
        return true;
    }

    @Override
    public long modified() {
        return archive.file().modified();
    }

    @Override
    public byte[] read(int limit) throws UnreadableFileException {
        FileBytes.requireWithin(Math.max(size, storedSize), limit);
        return packing.unpack(archive.read(position, (int) storedSize), (int) size);
    }

    @Override
    public SeekableByteChannel open() throws IOException {
        if (packing == Packing.STORED && size == storedSize) {
            return EntryChannel.within(archive.file().open(), position, size);
        }
        return EntryChannel.over(read(Limits.BINARY_BYTES));
    }
}
