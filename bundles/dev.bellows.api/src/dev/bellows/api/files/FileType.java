package dev.bellows.api.files;

import dev.bellows.api.text.Proposal;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A kind of file. Its findings appear in {@code bellows check}, the language server and the workbench, and its diagram
 * in {@code bellows diagram} and the Diagram view. Several threads call it at once. Each project gets its own from
 * {@code Plugin.fileTypes()}, so a type may keep what it learns of the project.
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

    /** Reports what is malformed but takes several files to see, for {@code --syntax-only}. */
    default void checkProjectSyntax(ProjectFiles project) throws IOException {}

    /**
     * Looks at all files together, at the start of every check of saved files and before any {@link #check}. It reports
     * all that it finds each time, and editors show that until the file is edited. For findings as you type, keep an
     * index here and report in {@link #check}, which may also be called without this.
     */
    default void checkProject(ProjectFiles project) throws IOException {
        checkProjectSyntax(project);
    }

    /**
     * The extensions of the files that {@link #check} relies on besides the one at hand, where "" stands for folders.
     * When one changes, all files are checked again. It is asked after each change.
     */
    default Set<String> dependsOn() {
        return Set.of();
    }

    /** The file's diagram. Empty when it has none, or after reporting the errors that keep it from being drawn. */
    default Optional<Graph> diagram(SourceFile file, Findings findings) throws IOException {
        return Optional.empty();
    }

    /** Where the name at an offset leads. The workbench asks as the pointer moves, so be quick. */
    default Optional<Definition> definition(SourceFile file, int offset) throws IOException {
        return Optional.empty();
    }

    /**
     * What could be typed at an offset of a text that may be half written, best first. Editors ask when the user does,
     * and after each {@code "}.
     */
    default List<Proposal> proposals(SourceFile file, int offset) throws IOException {
        return List.of();
    }
}
