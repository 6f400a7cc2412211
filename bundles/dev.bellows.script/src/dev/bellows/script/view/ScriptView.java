package dev.bellows.script.view;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.resource.project.Dialect;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.syntax.ScannedScript;
import dev.bellows.script.syntax.ScriptParser;
import java.util.List;
import java.util.Set;

/**
 * The colours, outline and syntax problems of one text.
 *
 * @param colours in order, never overlapping, and outside {@code inactive}; text without a colour is left out
 * @param inactive the branches that the flags switch off, in order
 */
public record ScriptView(
        List<ColouredRange> colours, List<Range> inactive, List<OutlineItem> outline, List<Problem> problems) {
    /** Takes any text, on any thread. The first call loads the grammar. */
    public static ScriptView of(String text, Dialect dialect, Set<String> flags) {
        return of(text, new ScriptParser(dialect).scan(text, flags));
    }

    public static ScriptView of(String text, ScannedScript script) {
        return new ScriptView(
                Colouring.of(text, script),
                script.parsed().directives().inactive(),
                Outline.of(text, script.parsed().tree().getDeclarations(), ""),
                script.parsed().problems());
    }
}
