package dev.bellows.tasks.document;

import dev.bellows.resource.text.TextEdit;
import java.util.Comparator;
import java.util.List;

/** Applies changes to a text. */
public final class Splices {
    private Splices() {}

    /** Insertions at one place keep their order; where removals overlap, the shared part goes once. */
    public static String apply(String text, List<TextEdit> edits) {
        StringBuilder out = new StringBuilder(text.length());
        int copied = 0;
        for (TextEdit edit : edits.stream()
                .sorted(Comparator.comparingInt(TextEdit::offset).thenComparingInt(TextEdit::end))
                .toList()) {
            out.append(text, copied, Math.max(copied, edit.offset())).append(edit.replacement());
            copied = Math.max(copied, edit.end());
        }
        return out.append(text, copied, text.length()).toString();
    }
}
