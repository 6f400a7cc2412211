package dev.bellows.tasks.export;

import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The characters that neither scripts nor layers have a way to write. */
final class ControlCharacters {
    private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cntrl}&&[^\\t\\n\\r]]|\\p{Cs}");

    private ControlCharacters() {}

    static String blanked(String text, Consumer<String> report) {
        String blanked = UNWRITABLE.matcher(text).replaceAll(" ");
        if (!blanked.equals(text)) {
            report.accept("a control character cannot be written, so it becomes a space");
        }
        return blanked;
    }
}
