package dev.bellows.script.typing;

import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.Conversions;
import dev.bellows.script.symbols.CoreTypes;
import dev.bellows.script.symbols.Fit;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Operator;
import org.eclipse.jdt.annotation.Nullable;

/** The result of each operator on the types of its operands; null where it does not apply. */
final class Operators {
    private final CoreTypes core;

    Operators(CoreTypes core) {
        this.core = core;
    }

    @Nullable
    Type binary(Operator operator, Type left, Type right) {
        Category one = left.category();
        Category other = right.category();
        if (one == Category.VOID || other == Category.VOID) {
            return null;
        }
        boolean open = one == Category.OPEN || other == Category.OPEN;
        boolean numbers = isNumber(left) && isNumber(right);
        boolean addresses = isAddress(one) || isAddress(other);
        return switch (operator) {
            case AND, OR -> core.bool();
            case EQUAL, NOT_EQUAL -> open || addresses || areComparable(left, right) ? core.bool() : null;
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                open || numbers || addresses || one == Category.STRING && other == one ? core.bool() : null;
            case BIT_AND, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT, REMAINDER ->
                open || numbers ? core.integer() : null;
            default -> arithmetic(operator, left, right);
        };
    }

    private @Nullable Type arithmetic(Operator operator, Type left, Type right) {
        Category one = left.category();
        Category other = right.category();
        if (one == Category.VECTOR || other == Category.VECTOR && one != Category.STRING) {
            Category second = one == Category.VECTOR ? other : one;
            boolean fits = second.isNumber()
                    || second == Category.VECTOR
                    || second == Category.STRING
                    || second == Category.LIST;
            if (second == Category.OPEN) {
                return Type.Special.UNKNOWN;
            }
            boolean product = operator == Operator.MULTIPLY && second == Category.VECTOR
                    || left == Type.Special.PRODUCT
                    || right == Type.Special.PRODUCT;
            return !fits ? null : product ? Type.Special.PRODUCT : core.vector();
        }
        if (operator == Operator.ADD && (one == Category.STRING || other == Category.STRING)) {
            return one == Category.OPEN ? Type.Special.UNKNOWN : core.string();
        }
        if (one == Category.OPEN || other == Category.OPEN) {
            return Type.Special.UNKNOWN;
        }
        if (one.isNumber() && other.isNumber()) {
            return one == Category.FLOAT || other == Category.FLOAT ? core.floating() : core.integer();
        }
        return one == Category.STRING && (other == Category.VECTOR || other.isNumber()) ? core.vector() : null;
    }

    private static boolean areComparable(Type left, Type right) {
        return Conversions.fit(left, right) != Fit.NONE || Conversions.fit(right, left) != Fit.NONE;
    }

    private static boolean isNumber(Type type) {
        return type.category().isNumber() || type == Type.Special.PRODUCT;
    }

    /** The games compare the address of an object or array with anything. */
    private static boolean isAddress(Category category) {
        return category == Category.OBJECT || category == Category.STATIC_ARRAY;
    }

    @Nullable
    Type unary(Operator operator, Type operand) {
        Category category = operand.category();
        if (operator == Operator.NOT) {
            return category == Category.VOID ? null : core.bool();
        }
        if (category == Category.OPEN) {
            return operator == Operator.BIT_NOT ? core.integer() : Type.Special.UNKNOWN;
        }
        if (category.isNumber()) {
            return category == Category.FLOAT ? core.floating() : core.integer();
        }
        return category == Category.VECTOR && (operator == Operator.SUBTRACT || operator == Operator.ADD)
                ? operand
                : null;
    }
}
