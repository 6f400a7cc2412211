package dev.bellows.script.symbols;

import dev.bellows.script.index.ParameterInfo;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A function as a caller sees it.
 *
 * @param owner the instance of the declaring class through which it was found; null for a global function
 */
public record Overload(FunctionSymbol symbol, @Nullable ClassType owner) {
    public Type result() {
        return seen(symbol.result());
    }

    public int parameterCount() {
        return symbol.info().parameters().size();
    }

    public ParameterInfo parameter(int index) {
        return symbol.info().parameters().get(index);
    }

    public Type parameterType(int index) {
        return seen(symbol.parameterTypes().get(index));
    }

    /** Whether both have the same list of parameter types, so that one would override or repeat the other. */
    public boolean takesTheSameAs(Overload other) {
        if (parameterCount() != other.parameterCount()) {
            return false;
        }
        for (int i = 0; i < parameterCount(); i++) {
            if (!Conversions.same(parameterType(i), other.parameterType(i))) {
                return false;
            }
        }
        return true;
    }

    private Type seen(Type declared) {
        ClassType instance = owner;
        return instance == null ? declared : declared.in(instance);
    }
}
