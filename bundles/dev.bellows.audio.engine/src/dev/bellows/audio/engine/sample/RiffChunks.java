package dev.bellows.audio.engine.sample;

import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.io.UnreadableFileException.Reason;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The chunks of a RIFF file, in whatever order they come, as far as is needed to find the format and the sound. */
final class RiffChunks {
    private static final int HEADER = 8;
    private static final int MOST_CHUNKS = 10_000;
    private static final int LONGEST_PADDING = 1 << 16;

    /** A chunk's content. Its declared size may reach beyond the end of the file. */
    record Chunk(long start, long size) {}

    /** The content of the format chunk, with an extensible format resolved to its encoding. */
    record Format(int encoding, int channels, int sampleRate, int bits) {
        private static final int EXTENSIBLE = 0xFFFE;

        int bytesPerValue() {
            return Math.ceilDiv(bits, 8);
        }

        int bytesPerFrame() {
            return channels * bytesPerValue();
        }
    }

    private final ByteSource bytes;
    private final Map<String, Chunk> chunks = new HashMap<>();

    RiffChunks(ByteSource bytes, long firstChunk) throws IOException {
        this.bytes = bytes;
        long at = firstChunk;
        for (int seen = 0; seen < MOST_CHUNKS && at + HEADER <= bytes.size() && !isComplete(); seen++) {
            ByteBuffer header = bytes.read(at, HEADER);
            long size = Integer.toUnsignedLong(header.getInt(4));
            String id = StandardCharsets.ISO_8859_1.decode(header.limit(4)).toString();
            chunks.putIfAbsent(id, new Chunk(at + HEADER, size));
            at += HEADER + size;
            if (size % 2 == 1 && !lacksPadding(at)) {
                at++;
            }
        }
    }

    private boolean isComplete() {
        return chunks.containsKey("fmt ") && chunks.containsKey("data");
    }

    /** Some writers leave out the byte that should follow a chunk of odd length. */
    private boolean lacksPadding(long at) throws IOException {
        if (at + 4 > bytes.size()) {
            return false;
        }
        return StandardCharsets.ISO_8859_1.decode(bytes.read(at, 4)).toString().matches("data|fmt |LIST");
    }

    /** How many bytes follow a chunk that are no other chunk, tag or padding, as when a recorder died before it wrote the size. */
    long strayBytesAfter(Chunk chunk) throws IOException {
        long end = chunk.start() + chunk.size();
        long rest = bytes.size() - end;
        boolean accounted =
                rest <= HEADER || startsChunkOrTag(end) || startsChunkOrTag(end + 1) || isPadding(end, rest);
        return accounted ? 0 : rest;
    }

    private boolean startsChunkOrTag(long at) throws IOException {
        ByteBuffer header = bytes.read(at, HEADER);
        boolean fits = Integer.toUnsignedLong(header.getInt(4)) <= bytes.size() - at;
        String id = StandardCharsets.ISO_8859_1.decode(header.limit(4)).toString();
        return (fits && id.matches("[ -~]{4}")) || id.startsWith("ID3") || id.startsWith("TAG");
    }

    private boolean isPadding(long at, long length) throws IOException {
        return length <= LONGEST_PADDING && bytes.read(at, (int) length).equals(ByteBuffer.allocate((int) length));
    }

    Optional<Chunk> find(String id) {
        return Optional.ofNullable(chunks.get(id));
    }

    Chunk require(String id) throws UnreadableFileException {
        return find(id).orElseThrow(() -> damaged("it has no '" + id.strip() + "' chunk"));
    }

    Format format() throws IOException {
        Chunk chunk = require("fmt ");
        int length = (int) Math.min(Math.min(chunk.size(), 40), bytes.size() - chunk.start());
        if (length < 16) {
            throw damaged("its 'fmt' chunk at byte " + (chunk.start() - HEADER) + " is cut short");
        }
        ByteBuffer fields = bytes.read(chunk.start(), length);
        int encoding = Short.toUnsignedInt(fields.getShort(0));
        if (encoding == Format.EXTENSIBLE && length >= 26) {
            encoding = Short.toUnsignedInt(fields.getShort(24));
        }
        Format format = new Format(
                encoding,
                Short.toUnsignedInt(fields.getShort(2)),
                fields.getInt(4),
                Short.toUnsignedInt(fields.getShort(14)));
        if (format.channels() < 1 || format.channels() > SoundFile.MAX_CHANNELS) {
            throw damaged("it has " + format.channels() + " channels, and 1 to 8 can be played");
        }
        if (format.sampleRate() < 1000 || format.sampleRate() > 768_000) {
            throw damaged("its sample rate is " + format.sampleRate() + " Hz, and 1000 to 768000 can be played");
        }
        return format;
    }

    static UnreadableFileException damaged(String cause) {
        return new UnreadableFileException(Reason.DAMAGED, cause);
    }
}
