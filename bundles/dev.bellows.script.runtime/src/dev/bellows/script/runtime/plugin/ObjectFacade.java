package dev.bellows.script.runtime.plugin;

import dev.bellows.api.natives.ScriptObject;
import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.machine.Instance;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** An object as the plug-in API shows it. */
record ObjectFacade(Instance object) implements ScriptObject {
    @Override
    public String className() {
        return object.type().name();
    }

    @Override
    public @Nullable Object get(String field) {
        return Crossing.toJava(object.get(field(field)));
    }

    @Override
    public void set(String field, @Nullable Object value) {
        object.set(field(field), Crossing.toScript(value, field(field).type()));
    }

    private Field field(String name) {
        Field field = object.type().field(name);
        if (field == null) {
            throw new IllegalArgumentException(className() + " has no field " + name);
        }
        return field;
    }

    @Override
    public @Nullable Object call(String method, @Nullable Object... arguments) {
        return Crossing.toJava(object.type().machine().call(object, method, Crossing.toScript(arguments)));
    }

    @Override
    public <S> S state(Class<S> type, Supplier<S> maker) {
        return object.peer(type, maker);
    }
}
