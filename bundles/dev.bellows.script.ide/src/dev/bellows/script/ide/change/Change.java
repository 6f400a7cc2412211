package dev.bellows.script.ide.change;

import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.ide.text.Lines;
import java.nio.file.Path;
import java.util.List;

/**
 * Edits of several files that belong together.
 *
 * @param warnings what the user should know before it is made
 */
public record Change(String label, List<FileChange> files, List<String> warnings) {
    /**
     * The edits of one file.
     *
     * @param before the text that they were made for; empty for a new file
     * @param edits in the order of the text
     */
    public record FileChange(Path location, boolean isNew, String before, List<TextEdit> edits) {
        public String after() {
            return Lines.edited(before, edits);
        }
    }

    public static Change of(String label, Path location, String before, TextEdit... edits) {
        return new Change(label, List.of(new FileChange(location, false, before, List.of(edits))), List.of());
    }

    static FileChange creating(Path location, String text) {
        return new FileChange(location, true, "", List.of(new TextEdit(0, 0, text)));
    }
}
