package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.Peer;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** A file of the scratch folder that a script has opened. */
final class OpenFile implements Tape, Peer {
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

    @Override
    public byte[] read(int most) throws IOException {
        byte[] bytes = new byte[most < 0 ? remaining() : Math.min(most, remaining())];
        file.readFully(bytes);
        return bytes;
    }

    @Override
    public int remaining() throws IOException {
        return Math.max(0, length() - position());
    }

    @Override
    public void append(byte[] bytes, int count) throws IOException {
        file.write(bytes, 0, count);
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
