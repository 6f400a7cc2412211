package dev.bellows.cli.terminal;

import java.io.PrintStream;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.jdt.annotation.Nullable;

/** Readies the process for speaking a protocol on its standard streams. */
public final class ProtocolStreams {
    private ProtocolStreams() {}

    /** Returns standard output, which nothing else will write to. */
    public static PrintStream claim(Terminal terminal) {
        PrintStream protocol = System.out;
        // Whatever a plug-in prints would corrupt the messages.
        System.setOut(System.err);
        logInOneLine(terminal);
        return protocol;
    }

    /** The protocol's library logs malformed messages with a stack trace. */
    private static void logInOneLine(Terminal terminal) {
        LogManager.getLogManager().reset();
        Logger.getLogger("").addHandler(new Handler() {
            @Override
            public void publish(@Nullable LogRecord entry) {
                if (entry != null && entry.getLevel().intValue() >= Level.WARNING.intValue()) {
                    terminal.err().println("bellows: " + entry.getMessage());
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
    }
}
