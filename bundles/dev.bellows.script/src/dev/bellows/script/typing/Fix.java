package dev.bellows.script.typing;

/** An edit that removes the cause of a finding: it replaces {@code length} characters at {@code offset}. */
public record Fix(String label, int offset, int length, String replacement) {
    public String applyTo(String text) {
        return text.substring(0, offset) + replacement + text.substring(offset + length);
    }
}
