package dev.bellows.script.runtime.library;

import java.util.Arrays;

/** A tape that is written at its end and read from its start. */
final class MemoryTape implements Tape {
    private byte[] content = new byte[64];
    private int length;
    private int position;

    @Override
    public void append(byte[] bytes, int count) {
        if (length + count > content.length) {
            content = Arrays.copyOf(content, Math.max(length + count, content.length * 2));
        }
        System.arraycopy(bytes, 0, content, length, count);
        length += count;
    }

    @Override
    public byte[] read(int most) {
        int start = position;
        position += most < 0 ? remaining() : Math.min(most, remaining());
        return Arrays.copyOfRange(content, start, position);
    }

    @Override
    public int remaining() {
        return length - position;
    }
}
