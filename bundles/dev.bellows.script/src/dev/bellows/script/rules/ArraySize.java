package dev.bellows.script.rules;

import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Dimension;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.typing.TypedScript;

/** A static array whose size is a variable; the size must be known when the script is compiled. */
final class ArraySize implements Rule<Dimension> {
    static final String ID = "array-size";

    @Override
    public Class<Dimension> subject() {
        return Dimension.class;
    }

    @Override
    public void check(Dimension dimension, TypedScript script) {
        Expression size = dimension.getSize();
        if (size != null && script.symbolOf(size) instanceof VariableSymbol variable && !variable.has(Modifier.CONST)) {
            script.findings()
                    .error(
                            size,
                            ID,
                            "the size of a static array must be a constant; make '" + variable.name()
                                    + "' const, or use array<>");
        }
    }
}
