package dev.bellows.api.files;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;

/**
 * A kind of file. Its findings appear in {@code bellows check}, the language server and the workbench, and its diagram
 * in {@code bellows diagram} and the Diagram view. Several threads call it at once.
 *
 * <p>Report what is wrong with a file through {@link Findings}. An {@link IOException} means that it cannot be read at
 * all, and its message becomes the finding.
 */
public interface FileType {
    /** What such files are called, in the plural and within a sentence, such as "WDL games". */
    String name();

    /** The endings of their names, in lower case and without the dot. Several types may share one. */
    Set<String> extensions();

    /** Whether a file with one of the extensions is of this type. */
    default boolean accepts(SourceFile file) {
        return true;
    }

    /** Reports only what is malformed, for {@code --syntax-only}. */
    default void checkSyntax(SourceFile file, Findings findings) throws IOException {}

    /** Reports everything that is wrong, what is malformed included. */
    default void check(SourceFile file, Findings findings) throws IOException {
        checkSyntax(file, findings);
    }

    /** The extensions of the files that checks read besides their own. When one changes, all are checked again. */
    default Set<String> dependsOn() {
        return Set.of();
    }

    /** The file's diagram. Empty when it has none, or after reporting the errors that keep it from being drawn. */
    default Optional<Graph> diagram(SourceFile file, Findings findings) throws IOException {
        return Optional.empty();
    }
}
