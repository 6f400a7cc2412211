package dev.bellows.script.rules;

import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.tree.Declarator;
import dev.bellows.script.typing.TypedScript;

/** A variable that has the name of a type, which the games refuse. */
final class NameIsType implements Rule<Declarator> {
    static final String ID = "name-is-type";

    @Override
    public Class<Declarator> subject() {
        return Declarator.class;
    }

    @Override
    public void check(Declarator variable, TypedScript script) {
        Symbol type = script.program().types().symbol(variable.getName());
        if (type != null && script.unit().sees(type.unit())) {
            script.findings()
                    .error(
                            variable,
                            ID,
                            "'" + variable.getName() + "' is already the name of a type, declared at " + type.place()
                                    + "; rename the variable");
        }
    }
}
