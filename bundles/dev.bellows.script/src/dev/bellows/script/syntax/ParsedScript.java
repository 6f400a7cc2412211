package dev.bellows.script.syntax;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Script;
import java.util.List;
import java.util.Set;

/**
 * One file's syntax. The tree is always well-formed: a name that was never typed is empty, and a value that was never
 * typed is a {@link dev.bellows.script.tree.Missing}. Reading a tree may fill in its empty lists, so give it to one
 * thread at a time.
 *
 * @param nodes those of the tree, each at the index that is its number
 * @param problems in the order of the text
 * @param doubtfulNames when errors, or an #include within a declaration, leave it unsure what the file declares, all the words in it; otherwise empty
 */
public record ParsedScript(
        Script tree, List<Node> nodes, List<Problem> problems, Directives directives, Set<String> doubtfulNames) {
    /** Whether the tree shows the file's declarations as they were meant. Errors within bodies do not spoil that. */
    public boolean hasSoundDeclarations() {
        return doubtfulNames.isEmpty();
    }

    /** Whether the tree may not show a body as it was meant. */
    public boolean hasErrorIn(Block body) {
        for (Problem problem : problems) {
            if (problem.isError() && body.getOffset() <= problem.offset() && problem.offset() < body.getEnd()) {
                return true;
            }
        }
        return false;
    }
}
