package dev.bellows.json.assist;

import dev.bellows.resource.text.TextEdit;

/**
 * A completion.
 *
 * @param edit what it does to the text; it reaches over the caret
 * @param selectionStart where, in the new text of the edit, the part to type over starts
 */
public record Proposal(String label, String detail, TextEdit edit, int selectionStart, int selectionLength) {}
