package dev.bellows.api.natives;

import org.eclipse.jdt.annotation.Nullable;

/** The code of one function. Overloads share it. */
@FunctionalInterface
public interface NativeFunction {
    /**
     * Returns the result, which is converted to the declared type; null gives zero.
     *
     * @throws NativeException to stop the script, or fail its test, with a message and the script's stack trace
     */
    @Nullable
    Object call(NativeCall call) throws NativeException;
}
