package dev.bellows.audio.engine.sample;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bytes of a sound file, read a piece at a time. */
public sealed interface ByteSource {
    long size();

    /** Exactly these bytes, little-endian. */
    ByteBuffer read(long position, int length) throws IOException;

    static ByteSource of(byte[] bytes) {
        return new InMemory(bytes);
    }

    static ByteSource of(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        return new OnDisk(file, Files.size(file));
    }

    /** Content from an archive, which can only be unpacked whole. */
    record InMemory(byte[] bytes) implements ByteSource {
        @Override
        public long size() {
            return bytes.length;
        }

        @Override
        public ByteBuffer read(long position, int length) throws IOException {
            if (position + length > bytes.length) {
                throw new EOFException("the file ends early");
            }
            return ByteBuffer.wrap(bytes, (int) position, length).slice().order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    /** A file of its own. It does not stay open, so an editor may replace it meanwhile. */
    record OnDisk(Path file, long size) implements ByteSource {
        @Override
        public ByteBuffer read(long position, int length) throws IOException {
            ByteBuffer buffer = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
            try (FileChannel channel = FileChannel.open(file)) {
                while (buffer.hasRemaining()) {
                    if (channel.read(buffer, position + buffer.position()) < 0) {
                        throw new EOFException("the file ends early");
                    }
                }
            }
            return buffer.flip();
        }
    }
}
