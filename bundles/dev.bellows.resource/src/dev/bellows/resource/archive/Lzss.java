package dev.bellows.resource.archive;

import dev.bellows.core.io.UnreadableFileException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The compression of PBO entries: flag bytes that choose between literals and copies, then a sum of the output. */
final class Lzss {
    private static final int SHORTEST_COPY = 3;

    /** Two bytes give at most eighteen. */
    private static final long RATIO = 9;

    private Lzss() {}

    static byte[] unpack(byte[] stored, int size) throws UnreadableFileException {
        int end = stored.length - Integer.BYTES;
        if (size > end * RATIO) {
            throw Packing.wrongSize();
        }
        byte[] out = new byte[size];
        int read = 0;
        int written = 0;
        int flags = 1;
        while (written < size) {
            if (flags == 1 && read < end) {
                flags = stored[read++] & 0xFF | 0x100;
            }
            boolean literal = (flags & 1) == 1;
            flags >>= 1;
            if (read + (literal ? 1 : 2) > end) {
                throw Packing.wrongSize();
            }
            if (literal) {
                out[written++] = stored[read++];
            } else {
                int low = stored[read++] & 0xFF;
                int high = stored[read++] & 0xFF;
                written = copy(out, written, low | high >> 4 << 8, (high & 0xF) + SHORTEST_COPY);
            }
        }
        requireSum(out, ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN).getInt(end));
        return out;
    }

    /** What lies before the start of the output reads as spaces. */
    private static int copy(byte[] out, int from, int distance, int length) {
        int end = Math.min(out.length, from + length);
        for (int at = from; at < end; at++) {
            out[at] = at < distance ? (byte) ' ' : out[at - distance];
        }
        return end;
    }

    private static void requireSum(byte[] out, int expected) throws UnreadableFileException {
        int sum = 0;
        for (byte next : out) {
            sum += next & 0xFF;
        }
        if (sum != expected) {
            throw ArchiveFile.damaged("this entry's checksum is wrong");
        }
    }
}
