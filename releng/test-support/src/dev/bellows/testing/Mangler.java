package dev.bellows.testing;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Damages the bytes of a file in the ways of failed downloads, careless edits and runaway tools. */
public final class Mangler {
    private static final int MOST_CHANGES = 4;
    private static final List<Integer> EDGES =
            List.of(0, 1, -1, 0x7f, 0x80, 0xffff, Integer.MAX_VALUE, Integer.MIN_VALUE);
    private static final List<String> PIECES = List.of(
            "{",
            "}",
            "(",
            ")",
            "[",
            "]",
            "<",
            ">",
            "\"",
            "'",
            "\\",
            ";",
            ":",
            ",",
            ".",
            "=",
            "+",
            "/*",
            "*/",
            "//",
            "\n",
            "\r",
            "\0",
            "\uFEFF",
            "\uD83D\uDD14",
            "class ",
            "modded ",
            "enum ",
            "typedef ",
            "ref ",
            "override ",
            "new ",
            "else ",
            "\n#ifdef A\n",
            "\n#else\n",
            "\n#endif\n",
            "\n#define A A A\n",
            "\n#include \"a\"\n",
            "\n<<<<<<< a\n",
            "$grp ");

    private final Random random;
    private final int longestRun;

    /** @param longestRun how many bytes the repetition of one piece may add */
    public Mangler(long seed, int longestRun) {
        this.random = new Random(seed);
        this.longestRun = longestRun;
    }

    /** A copy with a few changes. */
    public byte[] mangle(byte[] original) {
        byte[] bytes = original;
        for (int changes = 1 + random.nextInt(MOST_CHANGES); changes > 0; changes--) {
            bytes = change(bytes);
        }
        return bytes;
    }

    private byte[] change(byte[] bytes) {
        int at = place(bytes);
        int end = Math.min(bytes.length, at + 1 + random.nextInt(1 << random.nextInt(9)));
        int from = place(bytes);
        byte[] elsewhere = Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + end - at));
        return switch (random.nextInt(9)) {
            case 0 -> overwritten(bytes, at, new byte[] {(byte) random.nextInt()});
            case 1 -> overwritten(bytes, at, edge());
            case 2 -> overwritten(bytes, at, elsewhere);
            case 3 -> replaced(bytes, at, end, new byte[0]);
            case 4 -> replaced(bytes, at, at, elsewhere);
            case 5, 6 -> replaced(bytes, at, at, piece());
            case 7 ->
                replaced(bytes, at, at, repeated(random.nextBoolean() ? piece() : Arrays.copyOfRange(bytes, at, end)));
            default -> Arrays.copyOf(bytes, at);
        };
    }

    /** Archives keep their directories at one end, so half of all places are near an end. */
    private int place(byte[] bytes) {
        int near = random.nextInt(Math.min(bytes.length, 1 << random.nextInt(13)) + 1);
        return switch (random.nextInt(4)) {
            case 0 -> near;
            case 1 -> bytes.length - near;
            default -> random.nextInt(bytes.length + 1);
        };
    }

    private byte[] edge() {
        int value = EDGES.get(random.nextInt(EDGES.size()));
        return new byte[] {(byte) value, (byte) (value >> 8), (byte) (value >> 16), (byte) (value >> 24)};
    }

    private byte[] piece() {
        return PIECES.get(random.nextInt(PIECES.size())).getBytes(StandardCharsets.UTF_8);
    }

    private byte[] repeated(byte[] piece) {
        int length = longestRun >> random.nextInt(12);
        ByteArrayOutputStream run = new ByteArrayOutputStream();
        while (piece.length > 0 && run.size() < length) {
            run.writeBytes(piece);
        }
        return run.toByteArray();
    }

    private static byte[] overwritten(byte[] bytes, int at, byte[] content) {
        return replaced(bytes, at, Math.min(bytes.length, at + content.length), content);
    }

    private static byte[] replaced(byte[] bytes, int from, int to, byte[] content) {
        byte[] result = Arrays.copyOf(bytes, bytes.length - (to - from) + content.length);
        System.arraycopy(content, 0, result, from, content.length);
        System.arraycopy(bytes, to, result, from + content.length, bytes.length - to);
        return result;
    }
}
