package dev.bellows.core.diagnostics;

/**
 * A finding in one text, placed by offset. Parsers and rules return these; {@link Diagnostic} adds file and line.
 *
 * @param rule the stable id of the rule, in lower case with hyphens
 * @param message one line that names the cause and, where there is one, the remedy
 * @param offset in UTF-16 units from the start of the decoded text, which has no byte-order mark
 */
public record Problem(Severity severity, String rule, String message, int offset, int length) {
    public static Problem error(String rule, String message, int offset, int length) {
        return new Problem(Severity.ERROR, rule, message, offset, length);
    }

    public static Problem warning(String rule, String message, int offset, int length) {
        return new Problem(Severity.WARNING, rule, message, offset, length);
    }

    public static Problem info(String rule, String message, int offset, int length) {
        return new Problem(Severity.INFO, rule, message, offset, length);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Problem withSeverity(Severity other) {
        return new Problem(other, rule, message, offset, length);
    }
}
