package dev.bellows.script.index;

import dev.bellows.script.tree.Modifier;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A function, method, constructor or destructor.
 *
 * @param acts whether it has a body with a statement in it
 */
public record FunctionInfo(
        Header header, TypeName result, List<ParameterInfo> parameters, boolean hasBody, boolean acts) {
    /** The signature, as in {@code int Find(string name, bool exact = true)}. */
    @Override
    public String toString() {
        String list = parameters.stream().map(ParameterInfo::toString).collect(Collectors.joining(", ", "(", ")"));
        return header.modifiers().spelled(Modifier.STATIC) + result + " " + header.name() + list;
    }
}
