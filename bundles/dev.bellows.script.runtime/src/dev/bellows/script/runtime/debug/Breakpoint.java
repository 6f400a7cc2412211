package dev.bellows.script.runtime.debug;

import dev.bellows.core.text.SourceText;
import dev.bellows.script.runtime.compile.Point;
import dev.bellows.script.syntax.ParsedScript;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A request to stop. On a line where no statement starts, it stops at the next on which one does.
 *
 * @param line counted from 1
 * @param condition an expression that must be true; blank for none
 */
public record Breakpoint(int line, String condition) {
    /** The lines of a script on which a run can stop. */
    public static NavigableSet<Integer> linesOf(SourceText text, ParsedScript parsed) {
        return parsed.nodes().stream()
                .filter(Point::standsAt)
                .map(node -> text.position(node.getOffset()).line())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
