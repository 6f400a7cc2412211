package dev.bellows.script.rules;

import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.Function;
import dev.bellows.script.typing.TypedScript;

/** A function with a result that can reach its end. A switch on an enum is trusted to cover its values. */
final class MissingReturn implements Rule<Function> {
    static final String ID = "missing-return";

    @Override
    public Class<Function> subject() {
        return Function.class;
    }

    @Override
    public void check(Function function, TypedScript script) {
        Block body = function.getBody();
        if (body == null
                || function.getType().getName().equals("void")
                || body.getStatements().isEmpty()
                || script.parsed().hasErrorIn(body)) {
            return;
        }
        Flow flow = new Flow(selection -> isEnumOrUnknown(script.typeOf(selection.getValue())));
        if (flow.completes(body) && !Bodies.isInInactiveText("return", body, script)) {
            String message = "'" + function.getName() + "' can reach its end without returning "
                    + script.textOf(function.getType()).replaceAll("\\s+", " ");
            script.findings().warning(function, ID, message);
        }
    }

    private static boolean isEnumOrUnknown(Type type) {
        return type.category() == Category.OPEN
                || type instanceof ClassType known && known.symbol().isEnum();
    }
}
