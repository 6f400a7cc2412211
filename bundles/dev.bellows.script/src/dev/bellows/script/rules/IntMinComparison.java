package dev.bellows.script.rules;

import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.tree.Binary;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.typing.TypedScript;

/** An ordering comparison with {@code int.MIN}, which DayZ is reported to get wrong. */
final class IntMinComparison implements Rule<Binary> {
    static final String ID = "int-min-comparison";

    @Override
    public Class<Binary> subject() {
        return Binary.class;
    }

    @Override
    public void check(Binary comparison, TypedScript script) {
        boolean ordering = switch (comparison.getOperator()) {
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> true;
            default -> false;
        };
        if (ordering
                && script.program().isDayZ()
                && (isMin(comparison.getLeft(), script) || isMin(comparison.getRight(), script))) {
            script.findings()
                    .warning(
                            comparison,
                            ID,
                            "DayZ gets the order of an int and int.MIN wrong; compare with == or != instead");
        }
    }

    private static boolean isMin(Expression operand, TypedScript script) {
        Symbol symbol = operand instanceof MemberAccess ? script.symbolOf(operand) : null;
        return symbol != null && symbol.qualifiedName().equals("int.MIN");
    }
}
