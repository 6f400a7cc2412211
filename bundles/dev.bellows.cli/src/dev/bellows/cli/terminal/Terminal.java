package dev.bellows.cli.terminal;

import dev.bellows.core.io.Progress;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The streams of one run. {@code out} is buffered: a command that prints and then waits has to flush it.
 *
 * @param interactive whether a person is watching, who gets colour, source lines and progress
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    /** The streams of this process. What goes to a file or a pipe is UTF-8. */
    public static Terminal ofProcess() {
        Console console = System.console();
        boolean interactive = console != null && console.isTerminal() && !"dumb".equals(System.getenv("TERM"));
        return new Terminal(writer(System.out, interactive, false), writer(System.err, interactive, true), interactive);
    }

    /** Whether a file lacks some of this process's output. A pipe whose reader has had enough is no failure. */
    public static boolean hasLostOutput() {
        if (!System.out.checkError()) {
            return false;
        }
        try (FileOutputStream out = new FileOutputStream(FileDescriptor.out)) {
            return out.getChannel().position() >= 0;
        } catch (IOException pipe) {
            return false;
        }
    }

    private static PrintWriter writer(PrintStream stream, boolean interactive, boolean flushLines) {
        Charset charset = interactive ? stream.charset() : StandardCharsets.UTF_8;
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, charset)), flushLines);
    }

    /** The text in an ANSI style such as {@code "1;31"}, where colour is wanted. */
    public String styled(String style, String text) {
        return interactive && System.getenv("NO_COLOR") == null ? "\u001b[" + style + "m" + text + "\u001b[0m" : text;
    }

    /** A bar on standard error that clears itself when a stage ends; nothing when nobody is watching. */
    public Progress progress() {
        return interactive ? new ProgressBar(err) : Progress.NONE;
    }
}
