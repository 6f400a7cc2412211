package dev.bellows.api.files;

import dev.bellows.api.text.Span;
import java.util.Objects;

/**
 * Where a name leads.
 *
 * @param name the name, in the file that was asked about
 * @param label what the editor offers, such as "Go to the kitchen"
 * @param file that file again, or one that it {@linkplain SourceFile#find finds}
 * @param place what to select there
 */
public record Definition(Span name, String label, SourceFile file, Span place) {
    /** Refuses null. */
    public Definition {
        Objects.requireNonNull(name);
        Objects.requireNonNull(label);
        Objects.requireNonNull(file);
        Objects.requireNonNull(place);
    }
}
