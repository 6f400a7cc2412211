package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.Values;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** Bytes that a script writes and reads in order. Text is a script's string, so it has one byte in each char. */
interface Tape {
    void append(byte[] bytes, int count) throws IOException;

    /** @param most negative for all that is left */
    byte[] read(int most) throws IOException;

    int remaining() throws IOException;

    /** Writes a string or a number, or only its first bytes, and returns how many. */
    default int write(@Nullable Object value, int most) throws IOException {
        byte[] bytes = Values.isNumber(value)
                ? ByteBuffer.allocate(4)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt((value instanceof Float ? Kind.FLOAT : Kind.INT).unbox(value))
                        .array()
                : Values.text(value).getBytes(StandardCharsets.ISO_8859_1);
        int count = most < 0 || value instanceof Float ? bytes.length : Math.min(most, bytes.length);
        append(bytes, count);
        return count;
    }

    /** The value of a kind that some bytes stand for. */
    static Object decode(byte[] bytes, Kind kind) {
        return kind.isNumber() ? kind.box(word(bytes)) : new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** The first four bytes, with zeros for those that are lacking. */
    static int word(byte[] bytes) {
        return ByteBuffer.wrap(Arrays.copyOf(bytes, 4))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
    }
}
