package dev.bellows.script.rules;

import dev.bellows.script.symbols.AliasSymbol;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.typing.TypedScript;

/** A class or enum that inherits from itself, or a typedef that means itself. */
final class CyclicType implements Rule<Declaration> {
    static final String ID = "cyclic-type";

    @Override
    public Class<Declaration> subject() {
        return Declaration.class;
    }

    @Override
    public void check(Declaration declaration, TypedScript script) {
        Symbol symbol = script.symbolOf(declaration);
        if (symbol instanceof ClassSymbol type
                && type.isCyclic()
                && script.layerOf(declaration) == type.layers().getFirst()) {
            script.findings().error(declaration, ID, "'" + type.name() + "' inherits from itself, by way of its base");
        } else if (symbol instanceof AliasSymbol alias
                && alias.isCyclic()
                && script.program().types().classNamed(alias.name()) == null) {
            script.findings().error(declaration, ID, "the typedef '" + alias.name() + "' is defined by way of itself");
        }
    }
}
