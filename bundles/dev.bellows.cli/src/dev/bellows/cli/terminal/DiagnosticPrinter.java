package dev.bellows.cli.terminal;

import dev.bellows.core.diagnostics.Diagnostic;
import java.io.PrintWriter;
import java.nio.file.Path;

/** Prints a diagnostic as one line; on a terminal, in colour and with its source line marked below. */
public record DiagnosticPrinter(Terminal terminal, PrintWriter stream) {
    /** How much of a long source line is shown on each side of the place. */
    private static final int CONTEXT = 60;

    /** A path as users expect to see it: relative when it lies below the working folder. */
    public static String shown(Path file) {
        Path here = Path.of("").toAbsolutePath();
        Path whole = file.toAbsolutePath().normalize();
        if (whole.equals(here)) {
            return ".";
        }
        return (whole.startsWith(here) ? here.relativize(whole) : whole).toString();
    }

    public void print(Diagnostic diagnostic) {
        String colour = switch (diagnostic.severity()) {
            case ERROR -> "1;31";
            case WARNING -> "1;33";
            case INFO -> "1;36";
        };
        stream.println(terminal.styled("1", shown(diagnostic.file()) + ":" + diagnostic.start() + ":") + " "
                + terminal.styled(colour, diagnostic.severity().label() + ":") + " "
                + printable(diagnostic.message()) + " "
                + terminal.styled("2", "[" + diagnostic.rule() + "]"));
        if (terminal.interactive() && !diagnostic.sourceLine().isBlank()) {
            printSource(diagnostic, colour);
        }
    }

    private void printSource(Diagnostic diagnostic, String colour) {
        String line = printable(diagnostic.sourceLine());
        int at = Math.min(diagnostic.start().column() - 1, line.length());
        int indent = line.length() - line.stripLeading().length();
        int from = Math.min(at, Math.max(indent, at - CONTEXT));
        int to = Math.min(line.length(), at + CONTEXT);
        int marked = Math.max(1, Math.min(diagnostic.problem().length(), to - at));
        stream.println("    " + line.substring(from, to));
        stream.println("    " + " ".repeat(at - from) + terminal.styled(colour, "^".repeat(marked)));
    }

    /** Text from a file may hold line ends and escape codes; each becomes one space. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
