package dev.bellows.json.natives;

import dev.bellows.json.classes.JsonClass;
import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Values;
import org.eclipse.jdt.annotation.Nullable;

/** The writing that a save context does. */
record Saving(Session session, Instance context, Container container) {
    /** Binary data has no names, so there each value is a member, whatever its name. */
    private static final String UNNAMED = "-";

    boolean skipsEmpty() {
        return Context.of(context).skipsEmptyObjects() && !container.isBinary();
    }

    boolean write(String name, @Nullable Object value) {
        Encoder encoder = new Encoder(session, Mechanism.CONTEXT, container.decimals(), this::object);
        JsonValue json = encoder.encode(value);
        boolean skipped = skipsEmpty() && container.written().isInObject() && Encoder.isEmptyObject(value, json);
        return (skipped || container.written().put(keyFor(name), json)) && !encoder.hasFailed();
    }

    /** Leaves a value out if it is the default, as a reader that can seek then finds out. */
    boolean writeUnless(String name, @Nullable Object value, @Nullable Object usual) {
        return !container.isBinary() && Values.same(value, usual) || write(name, value);
    }

    boolean start(String name, JsonValue.Kind kind) {
        TreeBuilder tree = container.written();
        return kind == JsonValue.Kind.ARRAY ? tree.startArray(keyFor(name)) : tree.startObject(keyFor(name));
    }

    private String keyFor(String name) {
        return name.isEmpty() && container.isBinary() && container.written().isInObject() ? UNNAMED : name;
    }

    private JsonObject object(Instance object, Encoder encoder) {
        JsonObject json = JsonObject.empty();
        Context.of(context)
                .discriminator()
                .ifPresent(key -> json.add(key, JsonScalar.of(object.type().name())));
        if (object.type().methods(JsonClass.CUSTOM_SAVE).isEmpty()) {
            return encoder.fields(object, Session.serialised(object), skipsEmpty(), json);
        }
        container.written().within(json, () -> {
            if (!Values.isTrue(session.machine().call(object, JsonClass.CUSTOM_SAVE, context))) {
                encoder.fail();
            }
        });
        return json;
    }
}
