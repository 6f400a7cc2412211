package dev.bellows.core.diagnostics;

/** A place in a text. Both numbers count from 1; the column counts UTF-16 units, and a tab is one. */
public record Position(int line, int column) {
    /** The start of a text, where findings about a whole file stand. */
    public static final Position START = new Position(1, 1);

    @Override
    public String toString() {
        return line + ":" + column;
    }
}
