package dev.bellows.script.rules;

import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.BoolLiteral;
import dev.bellows.script.tree.Break;
import dev.bellows.script.tree.CaseLabel;
import dev.bellows.script.tree.Continue;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.ExpressionStatement;
import dev.bellows.script.tree.For;
import dev.bellows.script.tree.If;
import dev.bellows.script.tree.IntLiteral;
import dev.bellows.script.tree.Return;
import dev.bellows.script.tree.Statement;
import dev.bellows.script.tree.Switch;
import dev.bellows.script.tree.Variables;
import dev.bellows.script.tree.While;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/** Tells whether control can pass from a statement to the one after it. */
final class Flow {
    private static final int ONWARD = 1;
    private static final int BREAK = 2;

    private final Predicate<Switch> exhaustive;

    /** @param exhaustive whether a switch without a default is taken to have a case for every value */
    Flow(Predicate<Switch> exhaustive) {
        this.exhaustive = exhaustive;
    }

    boolean completes(Statement statement) {
        return (exits(statement) & ONWARD) != 0;
    }

    /** The ways in which control can leave a statement and stay in its function. */
    private int exits(@Nullable Statement statement) {
        return switch (statement) {
            case ExpressionStatement _, Variables _ -> ONWARD;
            case Return _, Continue _ -> 0;
            case Break _ -> BREAK;
            case Block block -> exits(block.getStatements());
            case If choice -> exits(choice.getThen()) | exits(choice.getOtherwise());
            case While loop -> exitsOfLoop(loop.getCondition(), loop.getBody());
            case For loop -> exitsOfLoop(loop.getCondition(), loop.getBody());
            case Switch selection ->
                (hasDefault(selection) || exhaustive.test(selection)) && exits(selection.getBody()) == 0 ? 0 : ONWARD;
            case null, default -> ONWARD;
        };
    }

    private int exits(List<Statement> statements) {
        int exits = ONWARD;
        for (Statement statement : statements) {
            if (statement instanceof CaseLabel || (exits & ONWARD) != 0) {
                exits = exits & BREAK | exits(statement);
            }
        }
        return exits;
    }

    private int exitsOfLoop(@Nullable Expression condition, Statement body) {
        return isAlways(condition) && (exits(body) & BREAK) == 0 ? 0 : ONWARD;
    }

    private static boolean hasDefault(Switch selection) {
        return selection.getBody().getStatements().stream()
                .anyMatch(statement -> statement instanceof CaseLabel label && label.getValue() == null);
    }

    private static boolean isAlways(@Nullable Expression condition) {
        return switch (condition) {
            case null -> true;
            case BoolLiteral literal -> literal.isValue();
            case IntLiteral literal -> literal.getText().equals("1");
            default -> false;
        };
    }
}
