package dev.bellows.script.index;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A type as it is written.
 *
 * @param strong whether, as a template argument, it is marked {@code ref} or {@code autoptr}
 * @param dimensions how many pairs of array brackets it has, on the type or on the name; brackets on both count once
 */
public record TypeName(String name, List<TypeName> arguments, boolean strong, int dimensions) {
    public static TypeName of(String name) {
        return new TypeName(name, List.of(), false, 0);
    }

    @Override
    public String toString() {
        String instance = arguments.isEmpty()
                ? ""
                : arguments.stream().map(TypeName::toString).collect(Collectors.joining(", ", "<", ">"));
        return (strong ? "ref " : "") + name + instance + "[]".repeat(dimensions);
    }
}
