package dev.bellows.script.index;

import dev.bellows.script.tree.Modifier;

/**
 * A parameter of a function.
 *
 * @param initial the text of its default value, or empty when it has none
 */
public record ParameterInfo(String name, Modifiers modifiers, TypeName type, String initial) {
    public boolean isOptional() {
        return !initial.isEmpty();
    }

    @Override
    public String toString() {
        String written = modifiers.spelled(Modifier.OUT, Modifier.INOUT, Modifier.NOTNULL) + type + " " + name;
        return isOptional() ? written + " = " + initial : written;
    }
}
