package dev.bellows.json.natives;

import dev.bellows.json.classes.Lineage;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.json.syntax.JsonValue.Kind;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.symbols.ClassSymbol;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The save and load contexts of Arma Reforger, under their names from 1.7 on and under those before. */
record ContextNatives(Session session) {
    private static final List<String> BOTH = List.of("SerializationContext", "BaseSerializationContext");
    private static final List<String> SAVE = List.of("SaveContext", "BaseSerializationSaveContext");
    private static final List<String> LOAD = List.of("LoadContext", "BaseSerializationLoadContext");
    private static final List<String> WITH_CONTAINER = List.of(
            "SaveContainerContext",
            "LoadContainerContext",
            "ContainerSerializationSaveContext",
            "ContainerSerializationLoadContext");

    static String[] classes() {
        return Stream.of(BOTH, SAVE, LOAD, WITH_CONTAINER).flatMap(List::stream).toArray(String[]::new);
    }

    void register() {
        registerState();
        registerStructure();
        session.define(SAVE, "Write", call -> saving(call).write(call.variableName(0), call.value(0)));
        session.define(SAVE, "WriteValue", call -> saving(call).write(Session.text(call, 0), call.value(1)));
        session.define(
                SAVE,
                "WriteDefault",
                call -> saving(call).writeUnless(call.variableName(0), call.value(0), call.value(1)));
        session.define(
                SAVE,
                "WriteValueDefault",
                call -> saving(call).writeUnless(Session.text(call, 0), call.value(1), call.value(2)));
        session.define(SAVE, "WriteMapKey", call -> {
            container(call).written().key(Session.text(call, 0));
            return true;
        });
        session.define(LOAD, "Read", call -> loading(call).read(call.variableName(0), call, 0));
        session.define(LOAD, "ReadValue", call -> loading(call).read(Session.text(call, 0), call, 1));
        session.define(LOAD, "ReadDefault", call -> loading(call).readOrDefault(call.variableName(0), call, 0));
        session.define(LOAD, "ReadValueDefault", call -> loading(call).readOrDefault(Session.text(call, 0), call, 1));
        session.define(LOAD, "ReadMapKey", call -> {
            Optional<String> key = container(call).loaded().flatMap(cursor -> cursor.key(call.integer(0)));
            key.ifPresent(found -> call.set(1, Utf8.encode(found)));
            return key.isPresent();
        });
        session.define(LOAD, "DoesKeyExist", call -> member(call).isPresent());
        session.define(
                LOAD,
                "DoesObjectExist",
                call -> member(call).filter(JsonObject.class::isInstance).isPresent());
    }

    private void registerState() {
        for (String owner : WITH_CONTAINER) {
            session.natives().replace(owner + "." + owner, call -> {
                Context.of(call.self()).setSkipsEmptyObjects(call.flag(0));
                return null;
            });
        }
        session.procedure(
                WITH_CONTAINER,
                "SetContainer",
                call -> Context.of(call.self())
                        .give(call.value(0) instanceof Instance container ? Optional.of(container) : Optional.empty()));
        session.define(
                WITH_CONTAINER,
                "GetContainer",
                call -> Context.of(call.self()).given().orElse(null));
        session.define(
                BOTH,
                "IsValid",
                call -> isSaving(call) || container(call).loaded().isPresent());
        session.define(BOTH, "CanSeekMembers", call -> !container(call).isBinary());
        session.define(BOTH, "GetDataExtension", call -> container(call).isBinary() ? "bin" : "json");
        session.procedure(BOTH, "Reset", call -> container(call).reset());
        session.procedure(
                BOTH,
                "ConfigureTypeDiscriminator",
                call -> Context.of(call.self()).setTypeKey(Session.text(call, 0)));
        session.define(
                BOTH,
                "IsTypeDiscriminatorEnabled",
                call -> Context.of(call.self()).discriminator().isPresent());
        session.define(BOTH, "EnableTypeDiscriminator", call -> {
            Context.of(call.self()).setWritesTypes(call.flag(0));
            return true;
        });
    }

    private void registerStructure() {
        session.define(BOTH, "StartObject", call -> start(call, Kind.OBJECT));
        session.define(BOTH, "StartMap", call -> start(call, Kind.OBJECT));
        session.define(BOTH, "StartArray", call -> start(call, Kind.ARRAY));
        session.define(BOTH, "EndObject", call -> end(call, Kind.OBJECT, true));
        session.define(BOTH, "EndMap", call -> end(call, Kind.OBJECT, false));
        session.define(BOTH, "EndArray", call -> end(call, Kind.ARRAY, false));
    }

    private boolean start(NativeCall call, Kind kind) {
        return isSaving(call)
                ? saving(call).start(Session.text(call, 0), kind)
                : loading(call).start(call, kind);
    }

    private boolean end(NativeCall call, Kind kind, boolean mayBeSkipped) {
        return isSaving(call)
                ? container(call)
                        .written()
                        .end(kind, mayBeSkipped && saving(call).skipsEmpty())
                : container(call).loaded().filter(cursor -> cursor.leave(kind)).isPresent();
    }

    private static boolean isSaving(NativeCall call) {
        return call.self().type().symbol() instanceof ClassSymbol type
                && SAVE.stream().anyMatch(name -> Lineage.descendsFrom(type, name));
    }

    private static Optional<JsonValue> member(NativeCall call) {
        return container(call).loaded().flatMap(cursor -> cursor.member(Session.text(call, 0)));
    }

    private static Container container(NativeCall call) {
        return Context.containerOf(call.self());
    }

    private Saving saving(NativeCall call) {
        return new Saving(session, call.self(), container(call));
    }

    private Loading loading(NativeCall call) {
        return new Loading(session, call.self(), container(call));
    }
}
