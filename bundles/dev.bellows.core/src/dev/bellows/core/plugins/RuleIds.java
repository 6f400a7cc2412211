package dev.bellows.core.plugins;

import dev.bellows.api.text.Span;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import java.util.regex.Pattern;

/** The form of what plug-ins report, which the output formats and the suppression comments rely on. */
public final class RuleIds {
    private static final Pattern ID = Pattern.compile("[a-z0-9]++(?:-[a-z0-9]++)*+");

    private RuleIds() {}

    /** A finding with a message of one line. Refuses a malformed id. */
    public static Problem problem(Severity severity, Span place, String rule, String message) {
        if (!ID.matcher(rule).matches()) {
            throw new IllegalArgumentException("a rule id is in lower case with hyphens, unlike '" + rule + "'");
        }
        return new Problem(
                severity, rule, message.replace('\r', ' ').replace('\n', ' '), place.offset(), place.length());
    }
}
