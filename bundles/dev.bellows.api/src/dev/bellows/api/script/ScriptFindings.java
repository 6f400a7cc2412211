package dev.bellows.api.script;

import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Span;

/**
 * Takes what is wrong with a script, and the fixes that editors offer for it, likeliest first. Rule ids and messages are
 * as for {@link dev.bellows.api.files.Findings}. Findings in a body with a syntax error are dropped. Bellows implements
 * this.
 */
public interface ScriptFindings {
    /** The script does not work. Only errors make a check fail. */
    void error(Span place, String rule, String message, Fix... fixes);

    /** The script works, but probably not as meant. */
    void warning(Span place, String rule, String message, Fix... fixes);

    /** Something worth knowing. */
    void info(Span place, String rule, String message, Fix... fixes);
}
