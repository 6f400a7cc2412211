package dev.bellows.audio.engine.sample;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bytes of a sound file, read a piece at a time. No file stays open, so an editor may replace it meanwhile. */
public record ByteSource(long size, Opener opener) {
    /** Opens the content anew. */
    @FunctionalInterface
    public interface Opener {
        SeekableByteChannel open() throws IOException;
    }

    public static ByteSource of(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        return new ByteSource(Files.size(file), () -> Files.newByteChannel(file));
    }

    /** Exactly these bytes, little-endian. */
    ByteBuffer read(long position, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        try (SeekableByteChannel channel = opener.open()) {
            channel.position(position);
            while (buffer.hasRemaining()) {
                if (channel.read(buffer) < 0) {
                    throw new EOFException("the file ends early");
                }
            }
        }
        return buffer.flip();
    }
}
