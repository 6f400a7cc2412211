package dev.bellows.core.diagnostics;

import java.nio.file.Path;
import java.util.Comparator;

/**
 * A problem with its file and line, ready to be shown.
 *
 * @param end the position just after the last character concerned
 * @param sourceLine the text of the line that holds {@code start}, without its line end; empty when there is none
 */
public record Diagnostic(Path file, Problem problem, Position start, Position end, String sourceLine) {
    /** By file, then by place. */
    public static final Comparator<Diagnostic> ORDER = Comparator.comparing(Diagnostic::file)
            .thenComparingInt(diagnostic -> diagnostic.problem().offset());

    /** A finding about a file or folder as a whole. */
    public static Diagnostic about(Path file, Severity severity, String rule, String message) {
        return new Diagnostic(file, new Problem(severity, rule, message, 0, 0), Position.START, Position.START, "");
    }

    public Severity severity() {
        return problem.severity();
    }

    public String rule() {
        return problem.rule();
    }

    public String message() {
        return problem.message();
    }

    public Diagnostic withSeverity(Severity severity) {
        return new Diagnostic(file, problem.withSeverity(severity), start, end, sourceLine);
    }

    /** The form of the command line: {@code PATH:LINE:COLUMN: error: message [rule-id]}. */
    @Override
    public String toString() {
        return file + ":" + start + ": " + severity().label() + ": " + message() + " [" + rule() + "]";
    }
}
