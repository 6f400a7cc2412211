package dev.bellows.script.runtime.machine;

import dev.bellows.script.symbols.VariableSymbol;

/**
 * A variable of a class.
 *
 * @param owner the class that declares it
 * @param slot its index among an object's numbers or references; -1 when it is static or constant
 * @param strong whether it keeps its object alive
 */
public record Field(VariableSymbol symbol, RuntimeType owner, RuntimeType type, int slot, boolean strong) {
    public String name() {
        return symbol.name();
    }

    public boolean isStatic() {
        return slot < 0;
    }

    public boolean hasAttribute(String name) {
        return symbol.header().attribute(name).isPresent();
    }
}
