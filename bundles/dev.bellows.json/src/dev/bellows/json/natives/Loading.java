package dev.bellows.json.natives;

import dev.bellows.json.classes.JsonClass;
import dev.bellows.json.classes.Mechanism;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.natives.NativeCall;
import java.util.List;
import java.util.Optional;

/** The reading that a load context does. */
record Loading(Session session, Instance context, Container container) implements Decoder.ObjectReader {
    /** Reads into an argument of a call. */
    boolean read(String name, NativeCall call, int index) {
        return take(name).filter(json -> fill(json, call, index)).isPresent();
    }

    /** The same; without the key, the argument gets the one after it. */
    boolean readOrDefault(String name, NativeCall call, int index) {
        Optional<JsonValue> json = take(name);
        if (json.isEmpty() && container.loaded().isPresent() && !container.isBinary()) {
            call.set(index, call.argumentType(index).coerce(call.value(index + 1)));
            return true;
        }
        return json.filter(found -> fill(found, call, index)).isPresent();
    }

    /** Enters a part, and hands back its size where the call asks for that. An object that was skipped reads as empty. */
    boolean start(NativeCall call, JsonValue.Kind kind) {
        boolean counts = call.count() > 1;
        boolean maySkip =
                !counts && !container.isBinary() && Context.of(context).skipsEmptyObjects();
        Optional<JsonValue> part = take(Session.text(call, 0))
                .or(() -> Optional.of(JsonObject.empty()).filter(_ -> maySkip))
                .filter(found -> found.kind() == kind && container.loaded().isPresent());
        part.ifPresent(found -> container.loaded().orElseThrow().enter(found));
        if (counts) {
            call.set(
                    1,
                    switch (part.orElse(JsonScalar.NULL)) {
                        case JsonObject object -> object.members().size();
                        case JsonArray array -> array.items().size();
                        case JsonScalar _ -> 0;
                    });
        }
        return part.isPresent();
    }

    private Optional<JsonValue> take(String name) {
        return container.loaded().flatMap(cursor -> cursor.take(name));
    }

    private boolean fill(JsonValue json, NativeCall call, int index) {
        Decoder decoder = new Decoder(session, Mechanism.CONTEXT, this);
        call.set(index, decoder.decode(json, call.argumentType(index), call.value(index)));
        return decoder.fault().isEmpty();
    }

    @Override
    public RuntimeType classFor(JsonObject json, RuntimeType declared) {
        JsonValue name = Context.of(context).discriminator().flatMap(json::get).orElse(JsonScalar.NULL);
        RuntimeType named =
                name instanceof JsonScalar scalar ? session.machine().findType(scalar.text()) : null;
        return named != null && named.isInherited(declared) ? named : declared;
    }

    @Override
    public void fill(Instance object, JsonObject json, Decoder decoder) {
        if (object.type().methods(JsonClass.CUSTOM_LOAD).isEmpty()) {
            decoder.fields(object, Session.serialised(object), json);
            return;
        }
        Optional<String> typeKey = Context.of(context).discriminator();
        List<JsonObject.Member> own = json.members().stream()
                .filter(member -> !typeKey.equals(Optional.of(member.name())))
                .toList();
        container
                .loaded()
                .ifPresent(cursor -> cursor.within(new JsonObject(own, 0, 0), () -> {
                    if (!Values.isTrue(session.machine().call(object, JsonClass.CUSTOM_LOAD, context))) {
                        decoder.fail(JsonClass.CUSTOM_LOAD + " returned false");
                    }
                }));
    }
}
