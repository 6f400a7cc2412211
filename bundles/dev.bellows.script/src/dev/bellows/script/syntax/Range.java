package dev.bellows.script.syntax;

/** A stretch of text, in UTF-16 units from its start; {@code end} lies just after it. */
public record Range(int offset, int end) {
    public int length() {
        return end - offset;
    }

    /** Whether a position lies within this range or at either edge. */
    public boolean touches(int position) {
        return offset <= position && position <= end;
    }
}
