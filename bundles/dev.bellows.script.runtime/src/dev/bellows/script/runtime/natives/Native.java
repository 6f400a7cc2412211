package dev.bellows.script.runtime.natives;

import dev.bellows.script.runtime.machine.ScriptError;
import org.eclipse.jdt.annotation.Nullable;

/** Java code that stands in for a function. */
@FunctionalInterface
public interface Native {
    /**
     * Returns the boxed result, which is converted to the declared type; null gives zero. It throws a
     * {@link ScriptError} to stop the script.
     */
    @Nullable
    Object call(NativeCall call);
}
