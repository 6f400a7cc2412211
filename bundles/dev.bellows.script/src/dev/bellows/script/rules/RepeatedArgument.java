package dev.bellows.script.rules;

import dev.bellows.script.symbols.Overload;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.NamedArgument;
import dev.bellows.script.typing.TypedScript;
import java.util.List;

/** A named argument for a parameter that the call has already given a value. */
final class RepeatedArgument implements Rule<NamedArgument> {
    static final String ID = "repeated-argument";

    @Override
    public Class<NamedArgument> subject() {
        return NamedArgument.class;
    }

    @Override
    public void check(NamedArgument argument, TypedScript script) {
        if (!(argument.eContainer() instanceof Call call)) {
            return;
        }
        Overload function = script.overloadOf(call);
        List<Expression> arguments = call.getArguments();
        for (int i = 0; function != null && arguments.get(i) != argument; i++) {
            String given = arguments.get(i) instanceof NamedArgument named
                    ? named.getName()
                    : function.parameter(i).name();
            if (given.equals(argument.getName())) {
                script.findings()
                        .warning(
                                argument,
                                ID,
                                "'" + given + "' already has a value in this call; remove one of the two");
                return;
            }
        }
    }
}
