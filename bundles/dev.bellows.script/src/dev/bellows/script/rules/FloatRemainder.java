package dev.bellows.script.rules;

import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Binary;
import dev.bellows.script.tree.Operator;
import dev.bellows.script.typing.TypedScript;
import org.eclipse.jdt.annotation.Nullable;

/** {@code %} on a float, or where a float is expected; it is defined only for ints. */
final class FloatRemainder implements Rule<Binary> {
    static final String ID = "float-remainder";

    @Override
    public Class<Binary> subject() {
        return Binary.class;
    }

    @Override
    public void check(Binary remainder, TypedScript script) {
        if (remainder.getOperator() != Operator.REMAINDER) {
            return;
        }
        if (isFloat(script.typeOf(remainder.getLeft())) || isFloat(script.typeOf(remainder.getRight()))) {
            script.findings()
                    .warning(
                            remainder,
                            ID,
                            "% works only on ints; put the value in an int first, or use a function of Math");
        } else if (isFloat(script.expectedOf(remainder))) {
            script.findings()
                    .warning(
                            remainder,
                            ID,
                            "a float is expected here, so % is asked to work on floats; put the result in an int first");
        }
    }

    private static boolean isFloat(@Nullable Type type) {
        return type != null && type.category() == Category.FLOAT;
    }
}
