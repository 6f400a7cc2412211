package dev.bellows.script.runtime.debug;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A variable or a result, as a debugger shows it.
 *
 * @param type as it is declared; {@code ref} marks a field or element that is a strong reference
 * @param value for an object, its number, how many strong references it has, and its class
 * @param path an expression that means it, or empty when it is only a group of others
 * @param members finds its members; null when it has none. Only {@link Debugger#membersOf} may call it.
 */
public record Shown(
        String name,
        String type,
        String value,
        String path,
        @Nullable Supplier<List<Shown>> members) {
    public boolean hasMembers() {
        return members != null;
    }
}
