package dev.bellows.json.assist;

import dev.bellows.api.text.Span;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.Fix;
import java.util.Arrays;
import java.util.Optional;

/** Applies all the fixes for a text's syntax errors, as long as each is certain enough to make it better. */
public final class Mending {
    private static final int MOST_ROUNDS = 50;

    private Mending() {}

    /** One fix for all the errors of a text that has several. */
    public static Optional<dev.bellows.api.text.Fix> ofAll(JsonDocument broken) {
        String before = broken.text();
        return broken.errors().size() < 2
                ? Optional.empty()
                : mended(broken).map(after -> {
                    int start = Arrays.mismatch(before.toCharArray(), after.toCharArray());
                    int tail = 0;
                    while (start + tail < Math.min(before.length(), after.length())
                            && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
                        tail++;
                    }
                    return new dev.bellows.api.text.Fix(
                            "Fix all syntax errors in this file",
                            new Span(start, before.length() - start - tail),
                            after.substring(start, after.length() - tail));
                });
    }

    /** The text as valid JSON; empty when the fixes do not lead there. */
    public static Optional<String> mended(JsonDocument broken) {
        JsonDocument document = broken;
        for (int round = 0; round < MOST_ROUNDS && !document.isValid(); round++) {
            StringBuilder text = new StringBuilder(document.text());
            int untouched = text.length() + 1;
            for (Finding error : document.errors().reversed()) {
                if (error.fixes().isEmpty()) {
                    return Optional.empty();
                }
                Fix fix = error.fixes().getFirst();
                if (fix.offset() + fix.length() <= untouched) {
                    text.replace(fix.offset(), fix.offset() + fix.length(), fix.replacement());
                    untouched = fix.offset();
                }
            }
            document = JsonDocument.parse(text.toString());
        }
        return document.isValid() ? Optional.of(document.text()) : Optional.empty();
    }
}
