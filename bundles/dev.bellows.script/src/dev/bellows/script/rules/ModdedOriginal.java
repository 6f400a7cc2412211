package dev.bellows.script.rules;

import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.text.Spelling;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.EnumDeclaration;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Named;
import dev.bellows.script.typing.Findings;
import dev.bellows.script.typing.Fix;
import dev.bellows.script.typing.TypedScript;
import java.util.Optional;

/** A modded class or enum whose original is absent, or lies in another module than the one that mods it. */
final class ModdedOriginal implements Rule<Declaration> {
    static final String ID = "modded-without-original";
    static final String OTHER_MODULE = "modded-in-other-module";

    @Override
    public Class<Declaration> subject() {
        return Declaration.class;
    }

    @Override
    public void check(Declaration declaration, TypedScript script) {
        boolean isType = declaration instanceof ClassDeclaration || declaration instanceof EnumDeclaration;
        ClassLayer layer = isType ? script.layerOf(declaration) : null;
        if (layer == null || !layer.isModded()) {
            return;
        }
        ClassSymbol original = layer.symbol();
        Unit.Module own = script.unit().module();
        Unit.Module other = original.unit().module();
        if (original.has(Modifier.MODDED)) {
            absent((Named) declaration, script);
        } else if (own.rank() != other.rank()
                && own.rank() != Unit.Module.GUESSED
                && !original.unit().isBuiltIn()
                && !original.unit().path().equals(script.unit().path())) {
            String message =
                    "'%s' belongs to the %s module, at %s, and can be modded only from there; move this out of the %s module"
                            .formatted(original.name(), other.name(), original.place(), own.name());
            script.findings().error(declaration, OTHER_MODULE, message);
        }
    }

    private static void absent(Named name, TypedScript script) {
        Program program = script.program();
        if (script.unit().seesAll()
                && !program.isDoubtful(name.getName())
                && program.types().aliasNamed(name.getName()) == null) {
            Optional<String> near =
                    Spelling.nearest(name.getName(), program.types().names());
            String message = "there is no '" + name.getName() + "' to mod" + Spelling.suggestion(near);
            script.findings().report(Severity.ERROR, Findings.placeOf(name), ID, message, Fix.respellings(name, near));
        }
    }
}
