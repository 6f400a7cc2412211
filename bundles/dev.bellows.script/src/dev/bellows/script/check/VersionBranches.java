package dev.bellows.script.check;

import dev.bellows.script.syntax.Directives;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.typing.TypedScript;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * DayZ sets a flag for its version, such as {@code DAYZ_1_29}, which its files do not tell. While nobody has given that
 * flag, a branch that tests one may be meant for another version, and so its errors are only warnings.
 */
final class VersionBranches {
    private static final Pattern FLAG = Pattern.compile("DAYZ_\\d+_\\d+");
    private static final Pattern DIRECTIVE = Pattern.compile("#\\s*(ifn?def|endif)\\s*(\\w*)");
    private static final String REASON =
            " (this branch may be for another version of the game; set gameVersion in bellows.json)";

    private VersionBranches() {}

    static void excuse(TypedScript script, Set<String> flags) {
        Directives directives = script.parsed().directives();
        if (directives.tested().stream().noneMatch(FLAG.asMatchPredicate())
                || flags.stream().anyMatch(FLAG.asMatchPredicate())) {
            return;
        }
        Deque<MatchResult> open = new ArrayDeque<>();
        for (Range range : directives.ranges()) {
            Matcher directive = DIRECTIVE.matcher(script.text()).region(range.offset(), range.end());
            if (!directive.lookingAt()) {
                continue;
            }
            if (!directive.group(1).equals("endif")) {
                open.push(directive.toMatchResult());
            } else if (!open.isEmpty()) {
                MatchResult opening = open.pop();
                if (FLAG.matcher(opening.group(2)).matches()) {
                    script.findings().demoteWithin(new Range(opening.start(), range.end()), REASON);
                }
            }
        }
    }
}
