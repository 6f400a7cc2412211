package dev.bellows.wdl.store;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * One JSON text of a store.
 *
 * @param name its path in its archive or folder; empty when it is the whole file
 */
public record Part(String name, String text) {
    /** Stands for the file, archive or folder as a whole. */
    static final Part WHOLE = new Part("", "");

    /** Decodes what its byte-order mark says, or else UTF-8, or else the western code page. */
    static Part decode(String name, byte[] bytes) {
        Charset charset = StandardCharsets.UTF_8;
        if (isUtf16(bytes)) {
            charset = bytes[0] == 0
                    ? StandardCharsets.UTF_16BE
                    : bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16;
        }
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException otherEncoding) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return new Part(name, text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    static boolean isUtf16(byte[] bytes) {
        return bytes.length >= 2 && (bytes[0] == 0 || bytes[1] == 0 || (bytes[0] & 0xFE) == 0xFE);
    }

    static boolean hasByteOrderMark(byte[] bytes) {
        return bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF;
    }

    /** Such as {@code 3:14}; both count from 1. */
    public String position(int offset) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < Math.min(offset, text.length()); i++) {
            if (text.charAt(i) == '\n' || text.charAt(i) == '\r' && !text.startsWith("\n", i + 1)) {
                line++;
                lineStart = i + 1;
            }
        }
        return line + ":" + (offset - lineStart + 1);
    }
}
