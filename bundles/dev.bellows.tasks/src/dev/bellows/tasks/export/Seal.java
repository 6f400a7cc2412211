package dev.bellows.tasks.export;

import dev.bellows.resource.text.Guid;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A checksum inside an exported text, by which a later export knows that the file is its own and unchanged. Line ends
 * do not count, since version control may change them.
 *
 * @param place finds the 16 digits of the checksum, as its first group
 */
public record Seal(Pattern place) {
    /** Overwrites the digits in a text with its checksum. */
    String stamp(String text) {
        Matcher found = place.matcher(text);
        if (!found.find()) {
            throw new IllegalArgumentException("the text has no place for a checksum");
        }
        return text.substring(0, found.start(1)) + checksum(text, found) + text.substring(found.end(1));
    }

    boolean isIntact(String text) {
        Matcher found = place.matcher(text);
        return found.find() && found.group(1).equals(checksum(text, found));
    }

    private static String checksum(String text, Matcher digits) {
        String rest = (text.substring(0, digits.start(1)) + text.substring(digits.end(1))).replace("\r\n", "\n");
        return new Guid(UUID.nameUUIDFromBytes(rest.getBytes(StandardCharsets.UTF_8))
                        .getLeastSignificantBits())
                .toString();
    }
}
