package dev.bellows.resource.archive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A read-only channel on one entry of an archive. */
@NonNullByDefault({})
final class EntryChannel implements SeekableByteChannel {
    /** Fills a buffer, which never reaches past the entry's end, and returns how much it read. */
    private interface Reader {
        int read(ByteBuffer into, long position) throws IOException;
    }

    private final Reader reader;
    private final Closeable owned;
    private final long size;
    private long position;
    private boolean open = true;

    private EntryChannel(Reader reader, Closeable owned, long size) {
        this.reader = reader;
        this.owned = owned;
        this.size = size;
    }

    static EntryChannel within(SeekableByteChannel archive, long start, long size) {
        return new EntryChannel((into, at) -> archive.position(start + at).read(into), archive, size);
    }

    static EntryChannel over(byte[] content) {
        return new EntryChannel(
                (into, at) -> into.put(content, (int) at, into.remaining()).position(), () -> {}, content.length);
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        if (!open) {
            throw new ClosedChannelException();
        }
        if (position >= size) {
            return -1;
        }
        int wanted = (int) Math.min(into.remaining(), size - position);
        int count = reader.read(into.slice(into.position(), wanted), position);
        if (count > 0) {
            into.position(into.position() + count);
            position += count;
        }
        return count;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long newPosition) {
        if (newPosition < 0) {
            throw new IllegalArgumentException("a position cannot be negative");
        }
        position = newPosition;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long newSize) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() throws IOException {
        open = false;
        owned.close();
    }
}
