package dev.bellows.resource.text;

/** Replaces {@code length} characters at an offset of a text. */
public record TextEdit(int offset, int length, String replacement) {
    static TextEdit between(int start, int end, String replacement) {
        return new TextEdit(start, end - start, replacement);
    }

    public int end() {
        return offset + length;
    }
}
