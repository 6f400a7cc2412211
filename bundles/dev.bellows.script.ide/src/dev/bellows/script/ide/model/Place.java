package dev.bellows.script.ide.model;

import dev.bellows.core.diagnostics.Position;
import dev.bellows.core.text.SourceText;
import java.nio.file.Path;

/**
 * A stretch within one line of a file.
 *
 * @param location as in diagnostics; it may lie inside an archive
 */
public record Place(Path location, int offset, int length, Position start) {
    /** The stretch is cut to the text, which may have changed since it was indexed. */
    public static Place of(Path location, SourceText source, int offset, int length) {
        int size = source.text().length();
        int start = Math.min(offset, size);
        return new Place(location, start, Math.min(length, size - start), source.position(start));
    }

    public static Place startOf(Path location) {
        return new Place(location, 0, 0, Position.START);
    }
}
