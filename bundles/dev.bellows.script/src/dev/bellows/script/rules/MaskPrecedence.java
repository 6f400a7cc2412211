package dev.bellows.script.rules;

import dev.bellows.script.symbols.Category;
import dev.bellows.script.tree.Binary;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Operator;
import dev.bellows.script.typing.Fix;
import dev.bellows.script.typing.TypedScript;

/** {@code flags & MASK == 0}, which compares first and masks afterwards. */
final class MaskPrecedence implements Rule<Binary> {
    static final String ID = "mask-precedence";

    @Override
    public Class<Binary> subject() {
        return Binary.class;
    }

    @Override
    public void check(Binary mask, TypedScript script) {
        Operator operator = mask.getOperator();
        boolean bitwise = operator == Operator.BIT_AND || operator == Operator.BIT_OR || operator == Operator.BIT_XOR;
        if (bitwise
                && mask.getRight() instanceof Binary comparison
                && isComparison(comparison)
                && !isTruthValue(mask.getLeft(), script)) {
            String masking = script.text()
                    .substring(mask.getOffset(), comparison.getLeft().getEnd());
            Fix fix =
                    new Fix("Put the masking in parentheses", mask.getOffset(), masking.length(), "(" + masking + ")");
            String message = "the comparison is done before the masking here; write (" + masking.replaceAll("\\s+", " ")
                    + ") to mask first";
            script.findings().warning(mask, ID, message, fix);
        }
    }

    private static boolean isComparison(Binary binary) {
        return switch (binary.getOperator()) {
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> true;
            default -> false;
        };
    }

    private static boolean isTruthValue(Expression operand, TypedScript script) {
        return script.typeOf(operand).category() == Category.BOOL
                || operand instanceof Binary binary && isTruthValue(binary.getRight(), script);
    }
}
