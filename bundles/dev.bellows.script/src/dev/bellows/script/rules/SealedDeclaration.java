package dev.bellows.script.rules;

import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.TypeReference;
import dev.bellows.script.typing.TypedScript;

/** A class that extends or mods a sealed one, or a method that overrides a sealed one. The engine's own classes extend sealed ones. */
final class SealedDeclaration implements Rule<Declaration> {
    static final String ID = "sealed-declaration";

    @Override
    public Class<Declaration> subject() {
        return Declaration.class;
    }

    @Override
    public void check(Declaration declaration, TypedScript script) {
        if (declaration instanceof ClassDeclaration type && script.symbolOf(type) instanceof ClassSymbol symbol) {
            ClassSymbol base = symbol.baseSymbol();
            TypeReference written = type.getBase();
            boolean modded = type.getModifiers().contains(Modifier.MODDED);
            if (modded
                    && symbol.has(Modifier.SEALED)
                    && !symbol.has(Modifier.MODDED)
                    && !script.program().isDayZ()) {
                script.findings().error(type, ID, symbol.name() + " is sealed, so it cannot be modded");
            } else if (!modded
                    && written != null
                    && base != null
                    && base.has(Modifier.SEALED)
                    && base.category() == Category.OBJECT
                    && script.unit().origin() != Unit.Origin.GAME) {
                script.findings().error(written, ID, base.name() + " is sealed, so no class can extend it");
            }
        } else if (declaration instanceof Function function
                && function.getModifiers().contains(Modifier.OVERRIDE)) {
            Overriding overriding = Overriding.of(function, script);
            Overload inherited = overriding == null || overriding.overridden().isEmpty()
                    ? null
                    : overriding.overridden().getFirst();
            if (inherited != null && inherited.symbol().has(Modifier.SEALED)) {
                script.findings()
                        .error(
                                function,
                                ID,
                                inherited.symbol().qualifiedName() + " is sealed, so it cannot be overridden");
            }
        }
    }
}
