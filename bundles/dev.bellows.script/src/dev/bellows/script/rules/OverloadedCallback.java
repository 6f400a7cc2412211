package dev.bellows.script.rules;

import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.typing.TypedScript;
import java.util.List;

/** An overloaded method passed as a callback: the games pick one of them by name alone. */
final class OverloadedCallback implements Rule<Expression> {
    static final String ID = "overloaded-callback";

    @Override
    public Class<Expression> subject() {
        return Expression.class;
    }

    @Override
    public void check(Expression value, TypedScript script) {
        if (script.expectedOf(value) != null && script.typeOf(value) instanceof Type.FunctionValue function) {
            List<Overload> overloads = function.overloads();
            Overload first = overloads.getFirst();
            boolean overloaded = overloads.stream()
                    .anyMatch(other ->
                            (other.owner() == null) == (first.owner() == null) && !other.takesTheSameAs(first));
            if (overloaded) {
                String message = "'" + first.symbol().name()
                        + "' is overloaded, and a callback cannot tell which is meant; give this one its own name";
                script.findings().warning(value, ID, message);
            }
        }
    }
}
