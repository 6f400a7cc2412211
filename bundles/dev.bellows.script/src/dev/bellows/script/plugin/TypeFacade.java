package dev.bellows.script.plugin;

import dev.bellows.api.script.ScriptType;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Type;
import java.util.HashSet;
import java.util.Set;

/** A type as the plug-in API shows it. */
record TypeFacade(Type type) implements ScriptType {
    @Override
    public String name() {
        return type.toString();
    }

    @Override
    public boolean isA(String className) {
        Set<ClassSymbol> seen = new HashSet<>();
        ClassSymbol ancestor = type instanceof ClassType instance ? instance.symbol() : null;
        for (; ancestor != null && seen.add(ancestor); ancestor = ancestor.baseSymbol()) {
            if (ancestor.name().equals(className)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return name();
    }
}
