package dev.bellows.resource.text;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;

/** The identity of a resource or an addon: 64 bits, written as 16 hexadecimal digits. */
public record Guid(long bits) {
    /** How many digits the written form has. */
    public static final int DIGITS = 16;

    private static final long CRC_POLYNOMIAL = 0x42F0E1EBA9EA3693L;

    /** Reads 16 digits of either case, with or without braces. */
    public static Optional<Guid> parse(String text) {
        boolean braced = text.startsWith("{") && text.endsWith("}");
        return text.length() == DIGITS + (braced ? 2 : 0) ? at(text, braced ? 1 : 0) : Optional.empty();
    }

    /** Reads {@code {digits}} at an offset of a longer text. */
    public static Optional<Guid> bracedAt(String text, int offset) {
        boolean braced = text.startsWith("{", offset) && text.startsWith("}", offset + DIGITS + 1);
        return braced ? at(text, offset + 1) : Optional.empty();
    }

    private static Optional<Guid> at(String text, int offset) {
        for (int i = offset; i < offset + DIGITS; i++) {
            if (!HexFormat.isHexDigit(text.charAt(i))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Guid(HexFormat.fromHexDigitsToLong(text, offset, offset + DIGITS)));
    }

    /** What Workbench gives a new resource at this path in its addon: the CRC-64/WE of the path in upper case. */
    public static Guid defaultFor(String path) {
        long crc = -1;
        for (byte next : path.replace('\\', '/').toUpperCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8)) {
            crc ^= (long) next << 56;
            for (int bit = 0; bit < 8; bit++) {
                crc = crc < 0 ? crc << 1 ^ CRC_POLYNOMIAL : crc << 1;
            }
        }
        return new Guid(~crc);
    }

    /** The 16 digits in upper case, without braces. */
    @Override
    public String toString() {
        return HexFormat.of().withUpperCase().toHexDigits(bits);
    }
}
