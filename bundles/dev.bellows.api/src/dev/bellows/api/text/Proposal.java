package dev.bellows.api.text;

import java.util.List;
import java.util.Objects;

/**
 * Something that could be typed at the caret.
 *
 * @param label what the list shows, and what further typing is matched with
 * @param detail shown after the label, such as a type; may be empty
 * @param word the text to replace, which touches the caret and lies within its line
 * @param selection the part of the replacement to type over; an empty one places the caret
 * @param alongside edits that come with it, such as a missing comma; each ends before the word
 */
public record Proposal(
        String label, String detail, Span word, String replacement, Span selection, List<Fix> alongside) {
    /** Refuses null, a selection outside the replacement, and an edit that does not come before the word. */
    public Proposal {
        Objects.requireNonNull(label);
        Objects.requireNonNull(detail);
        Objects.requireNonNull(word);
        Objects.checkFromIndexSize(selection.offset(), selection.length(), replacement.length());
        alongside = List.copyOf(alongside);
        alongside.forEach(edit -> Objects.checkIndex(edit.span().end(), word.offset()));
    }

    /** One that inserts its label. */
    public Proposal(String label, String detail, Span word) {
        this(label, detail, word, label, new Span(label.length(), 0), List.of());
    }
}
