package dev.bellows.wdl.store;

import dev.bellows.api.text.Span;

/** Where something is written. */
public record Place(Part part, Span span) {
    /** The store as a whole. */
    public static final Place WHOLE = new Place(Part.WHOLE, Span.START);

    /** For a string or a key, what lies between its quotes. */
    public Span unquoted() {
        return new Span(span.offset() + 1, Math.max(0, span.length() - 2));
    }
}
