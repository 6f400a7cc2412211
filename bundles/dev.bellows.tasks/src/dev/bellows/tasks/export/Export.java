package dev.bellows.tasks.export;

import dev.bellows.core.io.FileFailure;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.model.tasks.Task;
import dev.bellows.tasks.document.TaskProperty;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;

/**
 * A text for the game.
 *
 * @param shortfalls what the plan has and this form cannot hold
 */
public record Export(String text, List<Shortfall> shortfalls, Seal seal) {
    public static final String SHORTFALL_RULE = "not-exported";

    /** A property of a task that is left out or changed, and why. */
    public record Shortfall(Task task, TaskProperty property, String message) {}

    /**
     * Writes the text, with the folders that it needs.
     *
     * @throws FileAlreadyExistsException if there is a file that no export wrote, or that was changed since one did
     */
    public void save(Path file) throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isUntouchedExport(file)) {
            throw new FileAlreadyExistsException(file.toString());
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.exists(folder)) {
            Files.createDirectories(folder);
        }
        SourceText.of(text).save(file);
    }

    /** What to tell the user when {@link #save} fails. */
    public static String describe(Path file, IOException failure) {
        return failure instanceof FileAlreadyExistsException
                ? file + " was not written by an export, or was changed since; delete it or choose another name"
                : "cannot write " + file + ": " + FileFailure.describe(failure);
    }

    private boolean isUntouchedExport(Path file) {
        try {
            return seal.isIntact(SourceText.read(file).text());
        } catch (UnreadableFileException foreign) {
            return false;
        }
    }
}
