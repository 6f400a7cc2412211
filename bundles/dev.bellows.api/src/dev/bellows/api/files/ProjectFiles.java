package dev.bellows.api.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The files of one type in all the mods that are checked together. It holds for one call. Bellows implements this. */
public interface ProjectFiles {
    /** The files that the type accepts, as they are saved. */
    List<SourceFile> files();

    /** Takes what is wrong with one of them. */
    Findings findings(SourceFile file);

    /**
     * The locations, of any type, that were edited, added or deleted since the last check that ran to its end. Empty
     * when anything may have changed.
     */
    Optional<Set<Path>> changed();

    /** Throws a {@link java.util.concurrent.CancellationException}, which should be let through, if the user gave up. */
    void stopIfCancelled();
}
