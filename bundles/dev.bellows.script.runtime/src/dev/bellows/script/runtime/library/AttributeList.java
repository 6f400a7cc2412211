package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The attributes of a class or variable as reflection gives them, after the two that steer the list itself. */
final class AttributeList {
    private AttributeList() {}

    /** {@code [InheritedAttribute()]} stands for those of the base, and of each unique kind only the last counts. */
    static List<Instance> of(Machine machine, Symbol symbol) {
        List<Instance> all = new ArrayList<>();
        for (Instance attribute : machine.translator().attributes(symbol, _ -> true)) {
            if (!attribute.type().name().equals("InheritedAttribute")) {
                all.add(attribute);
            } else if (symbol instanceof ClassSymbol type && type.baseSymbol() instanceof ClassSymbol base) {
                all.addAll(of(machine, base));
            }
        }
        Set<RuntimeType> kinds = new HashSet<>();
        List<Instance> kept = new ArrayList<>();
        for (Instance attribute : all.reversed()) {
            if (uniqueKind(attribute.type()).map(kinds::add).orElse(true)) {
                kept.add(attribute);
            }
        }
        return kept.reversed();
    }

    /** Its ancestor that extends {@code UniqueAttribute} directly. */
    private static Optional<RuntimeType> uniqueKind(RuntimeType type) {
        RuntimeType base = type.base();
        if (base == null) {
            return Optional.empty();
        }
        return base.name().equals("UniqueAttribute") ? Optional.of(type) : uniqueKind(base);
    }
}
