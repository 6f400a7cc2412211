package dev.bellows.script.runtime.plugin;

import dev.bellows.api.natives.ScriptObject;
import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.natives.NativeCall;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** A call as the plug-in API shows it. */
record CallFacade(NativeCall call) implements dev.bellows.api.natives.NativeCall {
    @Override
    public int count() {
        return call.count();
    }

    @Override
    public @Nullable Object argument(int index) {
        return Crossing.toJava(call.value(checked(index)));
    }

    @Override
    public int integer(int index) {
        return call.integer(checked(index));
    }

    @Override
    public float number(int index) {
        return call.number(checked(index));
    }

    @Override
    public String text(int index) {
        return Utf8.decode(call.text(checked(index)));
    }

    private int checked(int index) {
        return Objects.checkIndex(index, count());
    }

    @Override
    public void set(int index, @Nullable Object value) {
        if (value instanceof List<?> list && call.value(checked(index)) instanceof ArrayInstance array) {
            Crossing.fill(array, list);
        } else {
            call.set(
                    index,
                    Crossing.toScript(
                            value, call.routine().parameters().get(index).type()));
        }
    }

    @Override
    public ScriptObject self() {
        return new ObjectFacade(call.self());
    }

    @Override
    public ScriptObject create(String className, @Nullable Object... arguments) {
        return new ObjectFacade(call.machine().create(call.machine().type(className), Crossing.toScript(arguments)));
    }

    @Override
    public void print(String line) {
        call.machine().print(Utf8.encode(line));
    }
}
