package dev.bellows.script.runtime.load;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.syntax.ParsedScript;
import dev.bellows.script.tree.Node;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A file of a run with its tree.
 *
 * @param file null for the scripts that Bellows brings
 */
public record SourceUnit(Unit unit, @Nullable Path file, SourceText text, ParsedScript parsed) {
    public int lineOf(Node node) {
        return text.position(node.getOffset()).line();
    }

    public Diagnostic locate(Problem problem) {
        Path known = file;
        return text.locate(known == null ? Path.of(unit.path()) : known, problem);
    }
}
