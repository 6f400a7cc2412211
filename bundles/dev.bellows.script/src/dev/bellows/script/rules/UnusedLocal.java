package dev.bellows.script.rules;

import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.typing.TypedScript;
import java.util.LinkedHashMap;
import java.util.Map;

/** A local that is never mentioned again. One that may be there to keep an object alive is let be. */
final class UnusedLocal implements Rule<Function> {
    static final String ID = "unused-local";

    @Override
    public Class<Function> subject() {
        return Function.class;
    }

    @Override
    public void check(Function function, TypedScript script) {
        Block body = function.getBody();
        if (body == null) {
            return;
        }
        Map<Symbol, Variable> unused = new LinkedHashMap<>(0);
        for (Node node : Bodies.nodesOf(body, script)) {
            if (node instanceof Variable variable && script.symbolOf(variable) instanceof VariableSymbol local) {
                unused.put(local, variable);
            } else if (!unused.isEmpty()
                    && node instanceof Name name
                    && script.symbolOf(name) instanceof VariableSymbol used) {
                unused.remove(used);
            }
        }
        for (Variable variable : unused.values()) {
            if (!mayGuard(variable, script) && !Bodies.isInInactiveText(variable.getName(), body, script)) {
                script.findings().warning(variable, ID, "'" + variable.getName() + "' is never used");
            }
        }
    }

    private static boolean mayGuard(Variable variable, TypedScript script) {
        Category category = script.typeOf(variable).category();
        boolean made = variable.isConstructed()
                || variable.getInitial() instanceof New
                || variable.getInitial() instanceof Call;
        return made && (category == Category.OBJECT || category == Category.OPEN);
    }
}
