package dev.bellows.script.runtime.machine;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A line of a function.
 *
 * @param file null for the engine's natives and for the scripts that Bellows brings
 * @param line counted from 1
 */
public record Location(String function, @Nullable Path file, int line) {
    /** As in {@code Gate.Open (Scripts/Game/Gate.c:12)}; a file below the folder is named relative to it. */
    public String describe(Path folder) {
        Path known = file;
        if (known == null) {
            return function + " (engine)";
        }
        return function + " (" + shown(known, folder) + ":" + line + ")";
    }

    /** Relative to a folder if it lies within it. */
    public static Path shown(Path file, Path folder) {
        return file.startsWith(folder) ? folder.relativize(file) : file;
    }
}
