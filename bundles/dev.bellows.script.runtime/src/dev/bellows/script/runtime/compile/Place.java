package dev.bellows.script.runtime.compile;

import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.RuntimeType;
import java.util.function.Supplier;

/** Something that can be assigned to. */
record Place(RuntimeType type, Supplier<Operand> reader, java.util.function.Function<Operand, Action> writer) {
    Operand read() {
        return reader.get();
    }

    /** The value must be of the place's type. */
    Action write(Operand value) {
        return writer.apply(value);
    }
}
