package dev.bellows.script.index;

import dev.bellows.script.tree.Modifier;
import java.util.List;
import java.util.Optional;

/**
 * What all declarations have.
 *
 * @param offset where the name starts
 * @param line the line of the name, counted from 1
 */
public record Header(String name, int offset, int line, Modifiers modifiers, List<AttributeInfo> attributes) {
    public boolean has(Modifier modifier) {
        return modifiers.has(modifier);
    }

    /** The first attribute of a name. */
    public Optional<AttributeInfo> attribute(String attribute) {
        for (AttributeInfo candidate : attributes) {
            if (candidate.name().equals(attribute)) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }
}
