package dev.bellows.script.runtime.machine;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A value of the type {@code func}.
 *
 * @param target the object that a method is called on; it is not kept alive
 */
public record Callback(Routine routine, @Nullable Object target) {
    /** Whether its object has been destroyed. */
    public boolean isStale() {
        return target instanceof Instance object && object.isDead();
    }

    /** See {@link Machine#invoke}. */
    public @Nullable Object call(@Nullable Object... arguments) {
        if (isStale()) {
            throw new ScriptError("null access: the object of " + routine.name() + " has been destroyed");
        }
        return routine.machine().invoke(routine, target, arguments);
    }

    @Override
    public String toString() {
        return routine.name();
    }
}
