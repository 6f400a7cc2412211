package dev.bellows.script.runtime.launch;

import dev.bellows.script.index.Header;
import dev.bellows.script.runtime.machine.Global;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Declared;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Modifier;
import java.util.function.Supplier;

/** What happens when scripts are loaded, before anything is called. */
final class Startup {
    private Startup() {}

    /**
     * Gives the variables of the mods their first values, and makes those attributes whose classes the mods declare,
     * since they may register something. All else waits until it is needed. A variable that fails here fails again
     * where it is used.
     */
    static void load(Machine machine) {
        for (Unit unit : machine.program().units()) {
            if (isOfMod(unit)) {
                Declared declared = machine.program().declaredIn(unit);
                for (VariableSymbol variable : declared.variables()) {
                    initialise(machine, variable, () -> machine.global(variable));
                }
                declared.classes().forEach(layer -> load(machine, layer));
                declared.functions().forEach(function -> attributes(machine, function, function.header()));
            }
        }
    }

    private static boolean isOfMod(Unit unit) {
        return unit.origin() == Unit.Origin.CHECKED || unit.origin() == Unit.Origin.DEPENDENCY;
    }

    private static void load(Machine machine, ClassLayer layer) {
        ClassSymbol type = layer.symbol();
        if (type.isEnum() || !type.typeParameters().isEmpty()) {
            return;
        }
        for (VariableSymbol field : layer.fields()) {
            if (!field.needsObject()) {
                initialise(
                        machine,
                        field,
                        () -> machine.global(machine.type(type.type()).field(field)));
            }
        }
        attributes(machine, type, layer.info().header());
        layer.methods().forEach(method -> attributes(machine, method, method.header()));
    }

    private static void initialise(Machine machine, VariableSymbol variable, Supplier<Global> global) {
        if (!variable.has(Modifier.CONST)) {
            machine.attempt(() -> global.get().get()).ifPresent(Startup::passOn);
        }
    }

    private static void attributes(Machine machine, Symbol symbol, Header header) {
        boolean any = header.attributes().stream()
                .map(attribute -> machine.program().types().classNamed(attribute.name()))
                .anyMatch(type -> type != null && isOfMod(type.unit()));
        if (any) {
            machine.attempt(() -> machine.translator().attributes(symbol, type -> isOfMod(type.unit())))
                    .ifPresent(error -> {
                        passOn(error);
                        machine.output().warn(error);
                    });
        }
    }

    private static void passOn(ScriptError error) {
        if (error.cause() == ScriptError.Cause.CANCELLED || error.cause() == ScriptError.Cause.TIMEOUT) {
            throw error;
        }
    }
}
