package dev.bellows.script.rules;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.script.index.ParameterInfo;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.NamedArgument;
import dev.bellows.script.typing.Findings;
import dev.bellows.script.typing.TypedScript;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** The literal null for a parameter that is marked {@code notnull}. */
final class NullArgument implements Rule<Call> {
    static final String ID = "null-argument";

    @Override
    public Class<Call> subject() {
        return Call.class;
    }

    @Override
    public void check(Call call, TypedScript script) {
        Overload function = script.overloadOf(call);
        List<Expression> arguments = call.getArguments();
        for (int i = 0; function != null && i < arguments.size(); i++) {
            Expression argument = arguments.get(i);
            ParameterInfo parameter =
                    script.typeOf(argument) == Type.Special.NULL ? parameterOf(argument, i, function) : null;
            if (parameter != null && parameter.modifiers().has(Modifier.NOTNULL)) {
                String message = "'" + parameter.name() + "' of "
                        + function.symbol().qualifiedName() + " is notnull, so this call fails when it runs";
                script.findings().report(Severity.WARNING, Findings.whole(argument), ID, message, List.of());
            }
        }
    }

    private static @Nullable ParameterInfo parameterOf(Expression argument, int place, Overload function) {
        if (argument instanceof NamedArgument named) {
            for (ParameterInfo parameter : function.symbol().info().parameters()) {
                if (parameter.name().equals(named.getName())) {
                    return parameter;
                }
            }
            return null;
        }
        return function.parameter(place);
    }
}
