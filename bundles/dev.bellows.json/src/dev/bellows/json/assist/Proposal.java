package dev.bellows.json.assist;

import dev.bellows.resource.text.TextEdit;
import java.util.Locale;

/**
 * A completion.
 *
 * @param edit what it does to the text; it reaches over the caret
 * @param selectionStart where, in the new text of the edit, the part to type over starts
 * @param typedFrom where the word that it completes starts in the old text
 */
public record Proposal(
        String label, String detail, int typedFrom, TextEdit edit, int selectionStart, int selectionLength) {
    /** Whether it still fits once the word has been typed so far. */
    public boolean matches(String typed) {
        return label.toLowerCase(Locale.ROOT)
                .contains(typed.replaceFirst("^\"", "").toLowerCase(Locale.ROOT));
    }
}
