package dev.bellows.script.rules;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.Break;
import dev.bellows.script.tree.CaseLabel;
import dev.bellows.script.tree.Empty;
import dev.bellows.script.tree.Return;
import dev.bellows.script.tree.Statement;
import dev.bellows.script.typing.TypedScript;
import java.util.List;

/** Statements that control cannot reach. A spare jump is a habit or a safeguard, and is let be. */
final class UnreachableCode implements Rule<Block> {
    static final String ID = "unreachable-code";
    private static final Flow FLOW = new Flow(_ -> false);

    @Override
    public Class<Block> subject() {
        return Block.class;
    }

    @Override
    public void check(Block block, TypedScript script) {
        List<Statement> statements = block.getStatements();
        for (int i = 1; i < statements.size(); i++) {
            Statement before = statements.get(i - 1);
            Statement statement = statements.get(i);
            if (!FLOW.completes(before)
                    && !isHarmless(statement)
                    && !Bodies.hasDirective(block.getOffset(), statement.getOffset(), script)) {
                Range start = new Range(statement.getOffset(), firstLineEnd(statement, script.text()));
                script.findings()
                        .report(
                                Severity.WARNING,
                                start,
                                ID,
                                "this is never run, because the statement before it always jumps away",
                                List.of());
                return;
            }
        }
    }

    private static boolean isHarmless(Statement statement) {
        return statement instanceof CaseLabel
                || statement instanceof Empty
                || statement instanceof Break
                || statement instanceof Return;
    }

    private static int firstLineEnd(Statement statement, String text) {
        int end = statement.getOffset();
        while (end < statement.getEnd() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }
}
