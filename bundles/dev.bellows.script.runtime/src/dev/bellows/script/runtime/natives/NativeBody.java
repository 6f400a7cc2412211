package dev.bellows.script.runtime.natives;

import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Values;

/** The body of a function that a native stands in for. */
public record NativeBody(Native code, RuntimeType result, Kind kind) implements Action {
    @Override
    public int run(Frame frame) {
        Object value = code.call(new NativeCall(frame));
        if (kind.isNumber()) {
            frame.number = kind.unbox(value);
        } else if (kind != Kind.VOID) {
            frame.result = result.coerce(value);
            Values.retain(frame.result);
        }
        frame.releaseHeld();
        return RETURN;
    }
}
