package dev.bellows.api.text;

/** A stretch of a text, in UTF-16 units from its start. A byte-order mark is not part of the text. */
public record Span(int offset, int length) {
    /** Where findings about a file as a whole stand. */
    public static final Span START = new Span(0, 0);

    /** Refuses negative numbers. */
    public Span {
        if (offset < 0 || length < 0) {
            throw new IllegalArgumentException("no span has offset " + offset + " and length " + length);
        }
    }

    /** The offset just after it. */
    public int end() {
        return offset + length;
    }

    /** Whether a position lies within it or at either edge. */
    public boolean touches(int position) {
        return offset <= position && position <= end();
    }
}
