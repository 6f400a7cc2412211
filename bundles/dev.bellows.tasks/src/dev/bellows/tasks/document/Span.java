package dev.bellows.tasks.document;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;

/** A stretch of a document's text. */
public record Span(int offset, int length) {
    public static Span between(int start, int end) {
        return new Span(start, end - start);
    }

    public boolean contains(int at) {
        return at >= offset && at <= offset + length;
    }

    public Problem problem(Severity severity, String rule, String message) {
        return new Problem(severity, rule, message, offset, length);
    }
}
