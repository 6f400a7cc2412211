package dev.bellows.core.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** How a text was stored, so that saving can store it the same way. */
public record TextEncoding(Charset charset, boolean byteOrderMark) {
    /** What the games' own tools write, and the choice for new files. */
    public static final TextEncoding UTF_8 = new TextEncoding(StandardCharsets.UTF_8, false);

    /** Whether this is a code page, which a file does not declare and which was therefore guessed. */
    public boolean isGuessed() {
        return !charset.name().startsWith("UTF-");
    }

    /** The bytes of a text. A character that the encoding lacks is refused, never replaced. */
    public byte[] encode(String text) throws UnencodableTextException {
        CharBuffer characters = CharBuffer.wrap(byteOrderMark ? '\uFEFF' + text : text);
        try {
            ByteBuffer buffer = charset.newEncoder().encode(characters);
            byte[] bytes = new byte[buffer.remaining()];
            buffer.get(bytes);
            return bytes;
        } catch (CharacterCodingException e) {
            int offset = characters.position() - (byteOrderMark ? 1 : 0);
            throw new UnencodableTextException("the character '%s' at %s cannot be saved in the file's encoding, %s"
                    .formatted(
                            Character.toString(text.codePointAt(offset)),
                            SourceText.of(text).position(offset),
                            charset.name()));
        }
    }
}
