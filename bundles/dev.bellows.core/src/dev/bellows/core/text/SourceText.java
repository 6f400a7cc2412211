package dev.bellows.core.text;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Position;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.FileBytes;
import dev.bellows.core.io.Limits;
import dev.bellows.core.io.SafeSave;
import dev.bellows.core.io.UnreadableFileException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The decoded text of a file and how it was stored. Line ends (LF, CRLF or a lone CR) stay as they were, and {@link
 * #toBytes} of an unchanged text gives the bytes that were read. Immutable.
 */
public final class SourceText {
    private record Line(int number, String text) {}

    private final String text;
    private final TextEncoding encoding;
    private volatile int @Nullable [] lineStarts;
    /** All the findings on one line share its text, which may be all of a generated file. */
    private volatile Line lastLine = new Line(0, "");

    public SourceText(String text, TextEncoding encoding) {
        this.text = text;
        this.encoding = encoding;
    }

    /** A text that comes from no file; it would be saved as plain UTF-8. */
    public static SourceText of(String text) {
        return new SourceText(text, TextEncoding.UTF_8);
    }

    public static SourceText read(Path file) throws UnreadableFileException {
        return decode(FileBytes.read(file, Limits.TEXT_BYTES));
    }

    /** Decodes UTF-8, UTF-16, UTF-32 or a Windows code page, and refuses what is not text by naming what it is. */
    public static SourceText decode(byte[] bytes) throws UnreadableFileException {
        return TextDecoder.decode(bytes);
    }

    public String text() {
        return text;
    }

    public TextEncoding encoding() {
        return encoding;
    }

    /** Another text, to be stored the way this one was. */
    public SourceText withText(String other) {
        return new SourceText(other, encoding);
    }

    public byte[] toBytes() throws UnencodableTextException {
        return encoding.encode(text);
    }

    /** Writes the text so that a failure leaves the old file whole. */
    public void save(Path file) throws IOException {
        SafeSave.write(file, toBytes());
    }

    /** The same for a changed text, unless the file no longer holds what was read. */
    public void saveOver(SourceText read, Path file) throws IOException {
        SafeSave.replace(file, read.toBytes(), toBytes());
    }

    /** The line end for new lines: the first one in the text, or LF. */
    public String lineEnd() {
        int end = endOfLine(0);
        if (end == text.length()) {
            return "\n";
        }
        return text.startsWith("\r\n", end) ? "\r\n" : text.substring(end, end + 1);
    }

    public int lineCount() {
        return lineStarts().length;
    }

    /** The offset at which a line, counted from 1, starts. */
    public int lineStart(int line) {
        return lineStarts()[line - 1];
    }

    /** A line, counted from 1, without its line end. */
    public String line(int line) {
        int start = lineStart(line);
        Line known = lastLine;
        if (known.number() != line) {
            known = new Line(line, text.substring(start, endOfLine(start)));
            lastLine = known;
        }
        return known.text();
    }

    /** The line and column of an offset, which is first brought within the text. */
    public Position position(int offset) {
        int within = Math.clamp(offset, 0, text.length());
        int[] starts = lineStarts();
        int found = Arrays.binarySearch(starts, within);
        int index = found >= 0 ? found : -found - 2;
        return new Position(index + 1, within - starts[index] + 1);
    }

    /** Gives a problem in this text its file and line. */
    public Diagnostic locate(Path file, Problem problem) {
        Position start = position(problem.offset());
        return new Diagnostic(file, problem, start, position(problem.offset() + problem.length()), line(start.line()));
    }

    private int endOfLine(int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    private int[] lineStarts() {
        int[] known = lineStarts;
        if (known != null) {
            return known;
        }
        int[] starts = new int[16 + text.length() / 32];
        int count = 1;
        for (int end = endOfLine(0); end < text.length(); end = endOfLine(starts[count - 1])) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, count * 2);
            }
            starts[count++] = end + (text.startsWith("\r\n", end) ? 2 : 1);
        }
        int[] exact = Arrays.copyOf(starts, count);
        lineStarts = exact;
        return exact;
    }
}
