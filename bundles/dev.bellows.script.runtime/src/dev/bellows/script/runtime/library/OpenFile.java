package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.Peer;
import dev.bellows.script.runtime.machine.Values;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** A file of the scratch folder that a script has opened. Text is a script's string, so it is read as bytes. */
final class OpenFile implements Peer {
    private final RandomAccessFile file;
    private final Set<OpenFile> open;
    private int linesRead;

    /** @param open the files that are to be closed when the run ends, which this joins */
    OpenFile(Path path, boolean writes, boolean appends, Set<OpenFile> open) throws IOException {
        this.file = new RandomAccessFile(path.toFile(), writes ? "rw" : "r");
        this.open = open;
        open.add(this);
        if (writes && !appends) {
            file.setLength(0);
        }
        file.seek(appends ? file.length() : 0);
    }

    boolean isOpen() {
        return open.contains(this);
    }

    int position() throws IOException {
        return (int) file.getFilePointer();
    }

    int length() throws IOException {
        return (int) file.length();
    }

    void seek(int position) throws IOException {
        file.seek(Math.max(0, position));
    }

    /** Without its line end; null at the end of the file. */
    @Nullable
    String readLine() throws IOException {
        return file.readLine();
    }

    /** The line of a number, counted from 0; empty beyond the last. */
    String line(int number) throws IOException {
        if (number < linesRead) {
            seek(0);
            linesRead = 0;
        }
        String line = "";
        while (line != null && linesRead <= number) {
            line = readLine();
            linesRead++;
        }
        return line == null ? "" : line;
    }

    byte[] read(int most) throws IOException {
        byte[] bytes = new byte[Math.max(0, Math.min(most, length() - position()))];
        file.readFully(bytes);
        return bytes;
    }

    /** Writes a string or a number, or only its first bytes, and returns how many. */
    int write(@Nullable Object value, int most) throws IOException {
        byte[] bytes = Values.isNumber(value)
                ? ByteBuffer.allocate(4)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt((value instanceof Float ? Kind.FLOAT : Kind.INT).unbox(value))
                        .array()
                : Values.text(value).getBytes(StandardCharsets.ISO_8859_1);
        int count = most < 0 || value instanceof Float ? bytes.length : Math.min(most, bytes.length);
        file.write(bytes, 0, count);
        return count;
    }

    /** The value of a kind that some bytes stand for. */
    static Object decode(byte[] bytes, Kind kind) {
        return kind.isNumber()
                ? kind.box(ByteBuffer.wrap(Arrays.copyOf(bytes, 4))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .getInt())
                : new String(bytes, StandardCharsets.ISO_8859_1);
    }

    @Override
    public void close() {
        open.remove(this);
        try {
            file.close();
        } catch (IOException _) {
            // Nothing is buffered, so nothing is lost.
        }
    }
}
