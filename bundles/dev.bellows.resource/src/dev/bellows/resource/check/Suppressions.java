package dev.bellows.resource.check;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.text.SourceText;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The comment {@code // bellows-ignore rule-id, other-id: a reason}. After code it holds for that line; alone on a line,
 * for the next.
 */
final class Suppressions {
    private static final Pattern COMMENT =
            Pattern.compile("(?://|/\\*)[ \\t]*+bellows-ignore[ \\t]++([a-z0-9, \\t-]++)");

    private Suppressions() {}

    /** A text without any such comment need not be searched line by line. */
    static boolean occurIn(SourceText text) {
        return text.text().contains("bellows-ignore");
    }

    static boolean hides(SourceText text, Diagnostic finding) {
        int line = finding.start().line();
        if (line > text.lineCount()) {
            return false;
        }
        return names(COMMENT.matcher(text.line(line)), finding.rule(), false)
                || line > 1 && names(COMMENT.matcher(text.line(line - 1).strip()), finding.rule(), true);
    }

    private static boolean names(Matcher comment, String rule, boolean alone) {
        return (alone ? comment.lookingAt() : comment.find())
                && List.of(comment.group(1).split("[, \\t]+")).contains(rule);
    }
}
