package dev.bellows.api.text;

import java.util.Objects;

/**
 * An edit that removes the cause of a finding.
 *
 * @param label what the editor offers, such as "Remove the call"
 * @param span the text to replace; an empty span inserts
 */
public record Fix(String label, Span span, String replacement) {
    /** Refuses null. */
    public Fix {
        Objects.requireNonNull(label);
        Objects.requireNonNull(span);
        Objects.requireNonNull(replacement);
    }
}
