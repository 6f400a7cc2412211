package dev.bellows.script.runtime.compile;

import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Global;
import dev.bellows.script.runtime.machine.Slot;
import dev.bellows.script.symbols.VariableSymbol;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A parameter or local, with those that were in scope where it was declared.
 *
 * @param slot its place in the frame, unless it is static
 * @param global its value, if it is static
 */
public record Local(
        VariableSymbol symbol,
        Slot slot,
        @Nullable Global global,
        @Nullable Local outer) {
    /** The boxed value. */
    public @Nullable Object in(Frame frame) {
        Global kept = global;
        return kept == null ? frame.get(slot) : kept.get();
    }
}
