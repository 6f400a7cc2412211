package dev.bellows.api.files;

import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Span;

/**
 * Takes what is wrong with a file. Bellows implements this.
 *
 * <p>A rule id is stable and in lower case with hyphens; users switch the rule off by it. Start it with a word of your
 * own. A message is one line that names the cause and, where there is one, the remedy.
 */
public interface Findings {
    /** The file does not work. Only errors make a check fail. */
    void error(Span place, String rule, String message);

    /** The file works, but probably not as meant. */
    void warning(Span place, String rule, String message);

    /** Something worth knowing. */
    void info(Span place, String rule, String message);

    /** An error, with the fixes that editors offer for it, likeliest first. */
    default void error(Span place, String rule, String message, Fix... fixes) {
        error(place, rule, message);
    }

    /** A warning, with the fixes that editors offer for it, likeliest first. */
    default void warning(Span place, String rule, String message, Fix... fixes) {
        warning(place, rule, message);
    }

    /** An info, with the fixes that editors offer for it, likeliest first. */
    default void info(Span place, String rule, String message, Fix... fixes) {
        info(place, rule, message);
    }
}
